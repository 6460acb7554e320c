import { resolveType, type ResolvedType } from '../../rules/resolve-type.js';
import type { EnumValue, Rules } from '../../rules/rules-format.js';
import { submodelNames } from '../../rules/submodel-names.js';
import { linesOf } from '../list-unchecked.js';
import {
  array,
  call,
  comment,
  literal,
  object,
  prefixed,
  print,
  propertyKey,
  quote,
  suffixed,
  type Code,
} from './code.js';
import { constraintCode } from './constraint-code.js';
import { propertyCode } from './property-code.js';
import { schemaCode, sharedSchemaText } from './schema-code.js';
import { Scope } from './scope.js';
import { unionMembers } from './union-type.js';

const HEADER = '// Made by `bound-form generate`. Change the sources and run it again; edits here are lost.';

/** Each name after those that it needs. Of those that it only prefers, a cycle may put some later. */
function ordered(
  names: readonly string[],
  needs: (name: string) => string[],
  prefers: (name: string) => string[],
): Set<string> {
  const placed = new Set<string>();
  const met = new Set<string>();
  const place = (name: string): void => {
    needs(name)
      .filter((other) => !placed.has(other))
      .forEach(place);
    placed.add(name);
  };
  const visit = (name: string, depth: number): void => {
    if (met.has(name) || depth > 100) return;
    met.add(name);
    for (const other of [...needs(name), ...prefers(name)]) visit(other, depth + 1);
    place(name);
  };
  for (const name of names) visit(name, 0);
  return placed;
}

function groupText(rules: Rules, name: string, scope: Scope): string {
  const { sequence, extends: parents = [] } = rules.groups![name]!;
  const members = array((sequence ?? parents).map((member) => scope.group(member)));
  const code = sequence
    ? call(scope.use('groupSequence'), quote(name), members)
    : call(scope.use('group'), quote(name), ...(parents.length > 0 ? [object([['extends', members]])] : []));
  return print(suffixed(prefixed(`export const ${scope.group(name)} = /* @__PURE__ */ `, code), ';'));
}

function enumText(id: string, values: readonly EnumValue[]): string {
  const constant = print(suffixed(prefixed(`export const ${id} = `, literal(values)), ' as const;'));
  return `${constant}\nexport type ${id} = (typeof ${id})[number];`;
}

function modelOptions(rules: Rules, name: string, scope: Scope): Code {
  const { extends: base, defaultSequence, discriminator, constraints = [] } = rules.models[name]!;
  const submodels = Object.entries(submodelNames(rules, name)).map(
    ([value, other]) => [value, scope.type(other)] as const,
  );
  const options = {
    name: quote(name),
    extends: base === undefined ? undefined : scope.type(base),
    defaultSequence:
      defaultSequence && array(defaultSequence.map((step) => scope.group(step === name ? 'Default' : step))),
    discriminator: discriminator && quote(discriminator),
    submodels: submodels.length > 0 && suffixed(prefixed('() => (', object(submodels)), ')'),
    constraints:
      constraints.length > 0 && array(constraints.map((rule) => constraintCode(rule, { kind: 'nested' }, scope).code)),
    interpolator: scope.use('javaInterpolator'),
  };
  return object(Object.entries(options).filter((entry): entry is [string, Code] => !!entry[1]));
}

function modelText(
  rules: Rules,
  name: string,
  types: [string, ResolvedType][],
  scope: Scope,
  defined: Set<string>,
): string {
  const id = scope.type(name);
  const base = rules.models[name]!.extends;
  const properties = types.map(([key, type]) => ({ key, ...propertyCode(type, scope, defined) }));
  const members = properties.map(({ key, type }) => `\n  ${propertyKey(key)}: ${type};`).join('');
  const body = members ? `{${members}\n}` : '{}';
  const own = object(
    properties.map((property) => [property.key, property.code]),
    true,
  );
  const options = modelOptions(rules, name, scope);
  defined.add(name);
  // The function lets a bundler drop the calls inside it along with an unused model.
  const head = `export const ${id}: ${scope.use('Model')}<${id}> = /* @__PURE__ */ (() =>`;
  const variants = unionMembers(rules, name, scope);
  if (variants) {
    const made = suffixed(call(scope.use('model'), own, options), ` as Model as Model<${id}>`);
    return `export type ${id} =${variants.map((type) => `\n  | ${type}`).join('')};\n${head}\n${print(made, '  ')})();`;
  }
  if (base === undefined) {
    return `export interface ${id} ${body}\n${head}\n${print(call(scope.use('model'), own, options), '  ')})();`;
  }
  return [
    // A submodel may narrow a property in ways that `interface ... extends` refuses.
    `export type ${id} = ${scope.type(base)} & ${body};`,
    `${head} {`,
    // Standing alone, the properties have their types inferred apart from the base's.
    `${print(prefixed('const properties = ', own), '  ')};`,
    `${print(call(`return ${scope.use('model')}`, 'properties', options), '  ')};`,
    '})();',
  ].join('\n');
}

function messagesText(messages: NonNullable<Rules['messages']>): string {
  const bundles = Object.entries(messages).map(([locale, bundle]) => {
    const texts = Object.entries(bundle).map(([key, text]) => [key, quote(text)] as const);
    return [locale, object(texts, true)] as const;
  });
  const code = suffixed(prefixed('export const messages = ', object(bundles, true)), ';');
  return `/** Pass these as the \`messages\` setting. */\n${print(code)}`;
}

const nestedIn = (type: ResolvedType | undefined): string[] =>
  type?.kind === 'nested' ? [type.name!] : type ? nestedIn(type.element) : [];

/** Rules that load without an error, as a TypeScript module. */
export function moduleText(rules: Rules): string {
  const { groups = {}, enums = {}, models, schemas = {}, messages = {}, warnings = [] } = rules;
  const scope = new Scope(rules, schemaCode);
  const types = new Map(
    Object.entries(models).map(([name, { properties }]) => [
      name,
      Object.entries(properties).map(([key, rule]): [string, ResolvedType] => [key, resolveType(rules, rule, [])]),
    ]),
  );
  const declared = (names: string[]): string[] => names.filter((name) => name !== 'Default');
  const groupOrder = ordered(
    declared(Object.keys(groups)),
    (name) => declared(Object.values(groups[name]!).flat() as string[]),
    () => [],
  );
  const modelOrder = ordered(
    Object.keys(models),
    (name) => [models[name]!.extends ?? []].flat(),
    (name) => types.get(name)!.flatMap(([, type]) => nestedIn(type)),
  );
  const defined = new Set<string>();
  const unchecked = linesOf(warnings).map(comment);
  const blocks = [
    [...groupOrder].map((name) => groupText(rules, name, scope)).join('\n'),
    ...Object.entries(enums).map(([name, values]) => enumText(scope.type(name), values)),
    ...[...modelOrder].map((name) => modelText(rules, name, types.get(name)!, scope, defined)),
    ...Object.entries(schemas).map(([name, rule]) => sharedSchemaText(name, rule, scope)),
    Object.keys(messages).length > 0 && messagesText(messages),
    unchecked.length > 0 &&
      ['// Rules in the sources that have no place in the models above:', ...unchecked].join('\n'),
  ];
  const head = [HEADER, '/* eslint-disable */', ...scope.importLines()].join('\n');
  return `${[head, ...blocks].filter(Boolean).join('\n\n')}\n`;
}
