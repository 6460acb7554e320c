import type { LogicEnum } from '../../../logic/logic-format.js';
import { TYPES } from '../../../logic/types.js';
import type { Instance } from '../../../logic/values/objects.js';
import type { Value } from '../../../logic/values/value.js';
import type { Context } from '../context.js';
import type { JavaType } from '../language/generics.js';
import type { Located, TypeDeclaration, Variable } from '../syntax/declarations.js';
import type { SourceCode } from './code/source-code.js';
import type { Draft } from './draft.js';
import { attempt, settled, stop, type Stop } from './stop.js';

/** What all translations of one code base share. */
export class Translator {
  /** The classes by what logic calls them. */
  readonly classes = new Map<string, TypeDeclaration>();
  readonly #results = new Map<object, Map<string, unknown>>();

  constructor(
    readonly context: Context,
    readonly code: SourceCode,
  ) {}

  label(type: TypeDeclaration): string {
    const name = this.context.names.of(type);
    const label = TYPES.has(name) || /^(Array|Lambda|Opaque|This)$/.test(name) ? `${name}#` : name;
    this.classes.set(label, type);
    return label;
  }

  /** Works something out once, and keeps its stop too. */
  once<T>(subject: Located, key: string, work: () => T): T {
    const results = this.#results.get(subject) ?? this.#results.set(subject, new Map()).get(subject)!;
    if (!results.has(key)) {
      results.set(
        key,
        attempt(() => stop(subject, 'needs a value that depends on itself')),
      );
      results.set(key, attempt(work));
    }
    return settled(results.get(key) as T | Stop);
  }
}

/** A function in the making. */
export interface DraftFunction {
  readonly parameters: readonly string[];
  readonly body: Draft;
}

/** One piece of logic in the making: a check, or the working out of a constant. */
export class Unit {
  readonly functions = new Map<string, DraftFunction | Stop>();
  /** The names of functions, by what they were made from. */
  readonly functionNames = new Map<string, string>();
  readonly constants = new Map<string, Draft>();
  readonly constantNames = new Map<Value, string>();
  readonly enums = new Map<string, () => LogicEnum>();
  /** The classes whose objects come from JSON, with their type arguments. */
  readonly inputs = new Map<TypeDeclaration, JavaType>();
  /** The enums that it uses, and the classes that it makes objects of. */
  readonly made = new Set<TypeDeclaration>();
  /** The JSON values of the enums that it reads. */
  readonly enumValues = new Map<TypeDeclaration, NonNullable<LogicEnum['values']>>();
  /** Makes the functions that are needed only if a class is used, such as that for its `equals`. */
  readonly extras = new Map<string, () => string[]>();
  /** The texts in its code so far. Any of them may name a property. */
  readonly texts = new Set<string>();
  /** The JSON names that it reads of its root. */
  readonly rootReads = new Set<string>();
  /** The fields and annotation elements that it cannot know, and why. */
  readonly unknown = new Map<Variable, Stop>();
  /** The validator, once it has been initialised. */
  validator: Instance | undefined;
  /** The template of the constraint that is being checked. */
  message: string | undefined;

  /** `root` is the class of the object that is checked. */
  constructor(
    readonly translator: Translator,
    readonly root?: TypeDeclaration,
  ) {}

  /** The root's own name stays out of the logic, so that a subclass can inherit that logic as it is. */
  label(type: TypeDeclaration): string {
    return type === this.root ? 'This' : this.translator.label(type);
  }

  /** The classes in use that are a type or inherit from it. */
  classesOf(type: TypeDeclaration | undefined): TypeDeclaration[] {
    const { sources } = this.translator.context;
    return [...new Set([...this.inputs.keys(), ...this.made])].filter(
      (each) => !type || sources.lineage(each).includes(type),
    );
  }
}

/** The first of `name`, `name2`, … that is free. */
export function freeName(name: string, taken: { has(name: string): boolean }): string {
  let free = name;
  for (let count = 2; taken.has(free); count++) free = `${name}${count}`;
  return free;
}
