import type { Kind } from '../../model/kind.js';
import { resolveConstraint, type Factory } from '../../rules/resolve-constraint.js';
import type { ConstraintRule, EnumValue } from '../../rules/rules-format.js';
import { array, call, literal, object, prefixed, quote, suffixed, type Code } from './code.js';
import type { Scope } from './scope.js';

/** The property on which a constraint stands. */
export interface Host {
  readonly kind: Kind;
  readonly values?: readonly EnumValue[];
}

/** A constraint as source code, and whether the compiler takes it to rule out `null`. */
export interface ConstraintCode {
  readonly code: Code;
  readonly notNull: boolean;
}

type Entry = readonly [string, Code];

/** These factories have no form without options. */
const NEED_OPTIONS = ['size', 'length', 'codePointLength', 'range', 'digits', 'fileSize', 'fileType'];

/** The factories would take an attribute of such a name for an option. */
const OPTION_NAMES = ['when', 'single', 'path', 'severity', '__proto__'];

const entriesOf = (values: object): Entry[] =>
  Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : [[name, literal(value)] as const]));

/** Java lets a number's constraints stand on text, and an opaque value may be anything. The factories' types do not. */
function compilesOn({ kinds }: Factory, { kind, values = [] }: Host): boolean {
  return !kinds || (kinds.includes(kind) && values.every((value) => typeof value === 'string'));
}

function builtInCall(
  { factory, positional }: Factory,
  attributes: Record<string, unknown>,
  options: Entry[],
  scope: Scope,
): Code {
  const { jsFlags, ...rest } = attributes;
  const given = new Map(entriesOf(rest));
  if (jsFlags !== undefined && given.has('regexp')) {
    // A literal would be shorter, but the compiler has views of its own on what a literal may hold.
    given.set('regexp', call('new RegExp', given.get('regexp')!, ...(jsFlags ? [quote(jsFlags as string)] : [])));
  }
  const others = [...[...given].filter(([name]) => !positional.includes(name)), ...options];
  const last = others.length > 0 || NEED_OPTIONS.includes(factory) ? [object(others)] : [];
  return call(scope.use(factory), ...positional.map((name) => given.get(name)!), ...last);
}

export function constraintCode(rule: ConstraintRule, given: Host, scope: Scope): ConstraintCode {
  const host: Host = rule.$value ? { kind: 'custom' } : given;
  const { attributes, builtIn, serverOnly } = resolveConstraint(rule, host.kind);
  const groups = rule.groups?.some((name) => name !== 'Default')
    ? rule.groups.map((name) => scope.group(name))
    : undefined;
  const options: Entry[] = entriesOf({ message: rule.message, payload: rule.payload, severity: rule.$severity });
  if (groups) options.push(['groups', array(groups)]);
  const further = entriesOf({ serverOnly, path: rule.$path, reads: rule.$reads });

  let code: Code;
  let notNull: boolean;
  if (rule.$matches) {
    const last = options.length > 0 ? [object(options)] : [];
    code = call(scope.use('matchesSchema'), quote(rule.type), scope.schemaCode(rule.$matches), ...last);
    notNull = false;
  } else if (builtIn) {
    code = builtInCall(builtIn, attributes, options, scope);
    notNull = /^Not(Null|Blank|Empty)$/.test(rule.type);
  } else {
    if (OPTION_NAMES.some((name) => Object.hasOwn(attributes, name))) further.push(['attributes', literal(attributes)]);
    else options.unshift(...entriesOf(attributes));
    if (rule.$single) options.push(['single', 'true']);
    const parts = rule.$parts?.map((part) => constraintCode({ ...part, groups: [] }, host, scope));
    const args = [
      ...(parts ? [array(parts.map((part) => part.code))] : []),
      ...(options.length > 0 ? [object(options)] : []),
    ];
    code = call(scope.use(parts ? 'compose' : 'constraint'), quote(rule.type), ...args);
    if (rule.$or) code = call(scope.use('anyPart'), code);
    notNull = !rule.$or && !!parts?.some((part) => part.notNull);
  }
  if (rule.$logic) code = call(scope.use('javaValidator'), code, literal(rule.$logic));
  if (rule.$value) code = call(scope.use('javaValue'), code, literal(rule.$value));
  if (further.length > 0) {
    code = {
      open: '{',
      items: [prefixed('...', code), ...further.map(([name, value]) => prefixed(`${name}: `, value))],
      close: '}',
    };
  }
  if (builtIn && !rule.$value && !compilesOn(builtIn, host))
    return { code: suffixed(code, ' as never'), notNull: false };
  return { code, notNull: notNull && !groups && !rule.$severity };
}
