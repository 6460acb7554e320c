import type { Kind } from '../../model/kind.js';
import type { ResolvedType } from '../../rules/resolve-type.js';
import { statedValue, VALUE_KEYS } from '../../rules/stated-values.js';
import { call, literal, print, quote, suffixed, type Code } from './code.js';
import { constraintCode } from './constraint-code.js';
import { factoryName, type Scope } from './scope.js';

/** A property as source code, and the type of its values. */
export interface PropertyCode {
  readonly code: Code;
  readonly type: string;
}

/** The kinds that are not listed hold text. */
const VALUE_TYPES: Partial<Record<Kind, string>> = {
  boolean: 'boolean',
  int16: 'number',
  int32: 'number',
  integer: 'number',
  number: 'number',
  long: 'number | string',
  bigint: 'bigint',
};

function valueType({ kind, name, values }: ResolvedType, element: string | undefined, scope: Scope): string {
  if (name !== undefined) return scope.type(name);
  if (values) return values.map((value) => print(literal(value))).join(' | ') || 'never';
  if (element)
    return kind === 'map' ? `{ [key: string]: ${element} }` : element.includes(' ') ? `(${element})[]` : `${element}[]`;
  if (kind === 'file' || kind === 'jsDate') return scope.global(kind === 'file' ? 'File' : 'Date');
  return VALUE_TYPES[kind] ?? 'string';
}

/** Whether the compiler can tell that a stated value has the property's type. An object may lack properties. */
const isTyped = ({ kind, element }: ResolvedType): boolean => kind !== 'nested' && (!element || isTyped(element));

const isEmptyList = (value: unknown): boolean => Array.isArray(value) && value.length === 0;

function statedValuesCode(resolved: ResolvedType, scope: Scope): Code[] {
  const { rule } = resolved;
  const values = VALUE_KEYS.filter((key) => rule[key] !== undefined).map((key) => {
    const value = statedValue(resolved, key);
    const code = isTyped(resolved) || isEmptyList(value) ? literal(value) : suffixed(literal(value), ' as never');
    return call(scope.use(key === 'initial' ? 'initially' : key), code);
  });
  return rule.filledByServer
    ? [...values, call(scope.use('filledByServer'), ...rule.filledByServer.map(quote))]
    : values;
}

/** `defined` holds the models that stand above this one in the module. */
export function propertyCode(resolved: ResolvedType, scope: Scope, defined: ReadonlySet<string>): PropertyCode {
  const { kind, rule, name, values } = resolved;
  const [key, element] = [resolved.key, resolved.element].map((inner) => inner && propertyCode(inner, scope, defined));
  const constraints = (rule.constraints ?? []).map((constraint) => constraintCode(constraint, resolved, scope));
  const empty = rule.emptyAs === 'text' ? "''" : (rule.emptyAs ?? 'null');
  const args = [
    name === undefined
      ? values && literal(values)
      : `${values || defined.has(name) ? '' : '() => '}${scope.type(name)}`,
    key?.code,
    element?.code,
    ...constraints.map(({ code }) => code),
    ...Object.entries(rule.convertGroups ?? {}).map((pair) =>
      call(scope.use('convertGroup'), ...pair.map((group) => scope.group(group))),
    ),
    rule.label !== undefined && call(scope.use('label'), quote(rule.label)),
    rule.emptyAs && call(scope.use('emptyAs'), empty),
    rule.nullWhenEmpty !== undefined && call(scope.use('nullWhenEmpty'), ...(rule.nullWhenEmpty ? [] : ['false'])),
    ...statedValuesCode(resolved, scope),
    rule.anyValue && call(scope.use('anyValue')),
    resolved.cascade === false && call(scope.use('withoutCascade')),
  ];
  const type = valueType(resolved, element?.type, scope);
  return {
    code: call(scope.use(factoryName(kind)), ...(args.filter(Boolean) as Code[])),
    type: kind === 'custom' ? 'unknown' : constraints.some(({ notNull }) => notNull) ? type : `${type} | ${empty}`,
  };
}
