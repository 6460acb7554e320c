import { builtInFactories } from '../../constraints/by-name.js';
import type { Kind } from '../../model/kind.js';
import { KINDS } from '../../rules/resolve-type.js';
import type { Rules, SchemaRule } from '../../rules/rules-format.js';
import { print, type Code } from './code.js';

const RESERVED = `any arguments as asserts await break case catch class const continue debugger declare default delete do
  else enum eval export extends false finally for function globalThis if implements import in infer instanceof interface
  intrinsic keyof let never new null object package private protected public readonly require return static super switch
  symbol this throw true try type typeof undefined unique unknown var void while with yield exports Infinity NaN Object RegExp`;

const IMPORTED = `Default Model compose constraint convertGroup email emptyAs group groupSequence javaInterpolator label
  anyPart anyValue filledByServer initially messages missingAs model multipleOf nullAs nullWhenEmpty
  javaValidator javaValue matchesSchema ReducedSchema pattern properties url withoutCascade`;

const FROM_RULES = [
  'anyPart',
  'anyValue',
  'javaInterpolator',
  'javaValidator',
  'javaValue',
  'matchesSchema',
  'multipleOf',
  'opaque',
];

/** The export that makes a kind of property. */
export const factoryName = (kind: Kind): string => (kind === 'enum' ? 'enumOf' : kind === 'custom' ? 'opaque' : kind);

/** `Groups.Create` becomes `Groups_Create`. Rare letters go too, since older compilers refuse them. */
function identifier(name: string): string {
  const kept = name
    .replace(/[^\p{ID_Continue}$]|[\p{Cf}\u30fb\uff65\u{10000}-\u{10ffff}]/gu, '_')
    .replace(/(?<=[^_])_+$/, '');
  return /^[\p{ID_Start}$_]/u.test(kept) ? kept : `_${kept}`;
}

/** The names in one generated module: what it imports, and what it calls each group, enum and model. */
export class Scope {
  private readonly imports = new Set<string>();
  private readonly types = new Map<string, string>();
  private readonly groups = new Map<string, string>();
  private readonly schemas = new Map<string, string>();
  private readonly writeSchema: (rule: SchemaRule, scope: Scope) => Code;
  private readonly taken = new Set([
    ...`${RESERVED} ${IMPORTED}`.split(/\s+/),
    ...Object.values(KINDS).map(factoryName),
    ...[...builtInFactories.values()].map(({ factory }) => factory),
  ]);

  /** Schemas and constraints hold each other, so the way to write a schema is handed in. */
  constructor({ models, enums, groups, schemas }: Rules, writeSchema: (rule: SchemaRule, scope: Scope) => Code) {
    this.writeSchema = writeSchema;
    const wanted = [
      ...Object.keys({ ...models, ...enums }).map((name) => [this.types, name] as const),
      ...Object.keys(groups ?? {}).map((name) => [this.groups, name] as const),
    ];
    // A name that needs no change has the first claim to itself.
    for (const exact of [true, false]) {
      for (const [names, name] of wanted.filter((entry) => (identifier(entry[1]) === entry[1]) === exact)) {
        names.set(name, this.claim(identifier(name)));
      }
    }
    for (const name of Object.keys(schemas ?? {})) this.schemas.set(name, this.claim(identifier(`${name}Schema`)));
  }

  private claim(wanted: string): string {
    let free = wanted;
    for (let count = 1; this.taken.has(free); count++) free = `${wanted}_${count > 1 ? count : ''}`;
    this.taken.add(free);
    return free;
  }

  /** The identifier of a shared schema. */
  schema(name: string): string {
    return this.schemas.get(name)!;
  }

  schemaCode(rule: SchemaRule): Code {
    return this.writeSchema(rule, this);
  }

  /** Imports an export of the library, and gives its name. */
  use(name: string): string {
    this.imports.add(name);
    return name;
  }

  /** The identifier of a model or an enum. */
  type(name: string): string {
    return this.types.get(name)!;
  }

  group(name: string): string {
    return name === 'Default' ? this.use(name) : this.groups.get(name)!;
  }

  /** A global type, which a model of the same name would hide. */
  global(name: string): string {
    return this.taken.has(name) ? `globalThis.${name}` : name;
  }

  importLines(): string[] {
    const names = [...this.imports].sort();
    const line = (from: string, items: string[]): string[] =>
      items.length > 0 ? [print({ open: 'import {', items, close: `} from '${from}';` })] : [];
    const core = names.filter((name) => !FROM_RULES.includes(name) && name !== 'Model' && name !== 'ReducedSchema');
    return [
      ...line('bound-form', names.includes('Model') ? [...core, 'type Model'] : core),
      ...line('bound-form/rules', [
        ...names.filter((name) => FROM_RULES.includes(name)),
        ...(names.includes('ReducedSchema') ? ['type ReducedSchema'] : []),
      ]),
    ];
  }
}
