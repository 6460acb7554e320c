import type { Kind } from '../model/kind.js';
import { read, type Key } from '../model/objects.js';
import { RulesError, shown } from './rules-error.js';
import type { BuiltInType, ElementRule, EnumValue, Rules } from './rules-format.js';

/** The kind of property that each built-in type becomes. The first type of a kind is the one that is written. */
export const KINDS: Readonly<Record<BuiltInType, Kind>> = {
  String: 'string',
  Boolean: 'boolean',
  Short: 'int16',
  Integer: 'int32',
  SafeInteger: 'integer',
  Long: 'long',
  BigInteger: 'bigint',
  Double: 'number',
  Float: 'number',
  BigDecimal: 'decimal',
  LocalDate: 'date',
  LocalTime: 'time',
  LocalDateTime: 'dateTime',
  Instant: 'instant',
  OffsetDateTime: 'instant',
  ZonedDateTime: 'instant',
  YearMonth: 'yearMonth',
  Year: 'year',
  JsDate: 'jsDate',
  File: 'file',
  Enum: 'enum',
  Object: 'custom',
  List: 'list',
  Set: 'set',
  Map: 'map',
};

/** A property's rule with its type read. The loader and the generated module are both made from it. */
export interface ResolvedType {
  readonly kind: Kind;
  readonly rule: ElementRule;
  readonly keys: readonly Key[];
  /** The name of the model, or of a named enum. */
  readonly name?: string;
  readonly values?: readonly EnumValue[];
  /** Whether validation enters a nested object. */
  readonly cascade?: boolean;
  readonly element?: ResolvedType;
  readonly key?: ResolvedType;
}

/** Splits `Map<K,List<V>>` into `Map`, `K` and `List<V>`. */
function split(type: string): string[] {
  if (type.endsWith('[]')) return ['$List', type.slice(0, -2)];
  const open = type.indexOf('<');
  if (open < 0 || !type.endsWith('>')) return [type];
  const parts = [type.slice(0, open), ''];
  let depth = 0;
  for (const character of type.slice(open + 1, -1)) {
    depth += character === '<' ? 1 : character === '>' ? -1 : 0;
    if (character === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim());
}

/** `implied` and `valid` are what the enclosing collection says of its element. */
export function resolveType(
  rules: Rules,
  rule: ElementRule,
  keys: readonly Key[],
  implied?: string,
  valid = false,
): ResolvedType {
  const fail = (key: string, cause: string): never => {
    throw new RulesError([...keys, key], cause);
  };
  if (keys.length > 100) throw new RulesError(keys.slice(0, 4), 'has a type that is nested too deep');
  const type = rule.type ?? implied ?? fail('type', 'is missing. Give it here, or as in List<String>');
  const named = read(rules.models, type) ? 'nested' : read(rules.enums, type) ? 'enum' : undefined;
  const [raw = '', ...given] = named ? [type] : split(type);
  const kind = named ?? (read(KINDS, raw.replace(/^\$/, '')) as Kind | undefined);
  if (!kind) return fail('type', `${shown(raw)} is not a model, an enum or one of ${Object.keys(KINDS).join(', ')}`);

  const arity = kind === 'map' ? 2 : kind === 'list' || kind === 'set' ? 1 : 0;
  if (given.length > 0 && given.length !== arity) fail('type', `${raw} takes ${arity} type arguments`);
  if (rule.elements && arity === 0) fail('elements', `needs a list, set or map, not ${type}`);
  if (rule.keys && arity < 2) fail('keys', `needs a map, not ${type}`);
  if (rule.values && (kind !== 'enum' || named)) fail('values', `needs the type Enum, not ${type}`);

  const own = { kind, rule, keys };
  if (kind === 'nested') return { ...own, name: type, cascade: rule.valid ?? valid };
  if (named) return { ...own, name: type, values: rules.enums![type]! };
  if (kind === 'enum') return { ...own, values: rule.values ?? fail('values', 'is missing; an Enum needs them') };
  if (arity === 0) return own;
  const element = resolveType(rules, rule.elements ?? {}, [...keys, 'elements'], given.at(-1), rule.valid);
  if (arity === 1) return { ...own, element };
  return { ...own, element, key: resolveType(rules, rule.keys ?? {}, [...keys, 'keys'], given[0] ?? '$String') };
}
