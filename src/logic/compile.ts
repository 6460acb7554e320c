import { isPlain } from '../model/objects.js';
import { callable } from './call-library.js';
import { CONTROL_FORMS } from './control-forms.js';
import type { Form } from './form.js';
import { library } from './library/table.js';
import type { Logic, LogicEnum, LogicFunction } from './logic-format.js';
import { readerOf, type Reader } from './read-input.js';
import type { Definitions, Routine, Step } from './run.js';
import { ENUMS } from './types.js';
import { VALUE_FORMS } from './value-forms.js';

/** Logic that has been checked, and is ready to run. */
export interface Compiled extends Definitions {
  readonly input: Reader;
  readonly main: Routine;
}

/** How deep code may nest. With the limit on calls, it keeps a run far from the end of the stack. */
const MAX_NESTING = 60;

const MAX_VARIABLES = 1000;
const KEYS = ['input', 'parameters', 'body', 'constants', 'functions', 'enums', 'paths'];
const FORMS = new Map<unknown, Form>(Object.entries({ ...CONTROL_FORMS, ...VALUE_FORMS }));

const shown = (value: unknown): string => String(JSON.stringify(value)).slice(0, 60);

function expect<T>(holds: unknown, what: string, value: T): T {
  if (!holds) throw new TypeError(`expected ${what}, not ${shown(value)}`);
  return value;
}

const text = (value: unknown): string => expect(typeof value === 'string', 'text', value) as string;
const list = (value: unknown): unknown[] => expect(Array.isArray(value), 'a list', value) as unknown[];
const table = <T>(value: Readonly<Record<string, T>> = {}): Map<string, T> =>
  new Map(Object.entries(expect(isPlain(value), 'an object', value)));

function compileFunction(
  logic: Logic,
  { parameters, body }: LogicFunction,
  enumOf: (name: unknown) => LogicEnum,
): Routine {
  const slots = new Map<string, number>();
  const variable = (name: unknown): number => {
    if (!slots.has(text(name))) slots.set(text(name), slots.size);
    return expect(slots.size <= MAX_VARIABLES, `at most ${MAX_VARIABLES} variables`, slots.get(text(name))!);
  };
  const defined = (what: 'functions' | 'constants', name: unknown): string =>
    expect(Object.hasOwn(logic[what] ?? {}, text(name)), `one of its ${what}`, text(name));

  function operand(kind: string, value: unknown, depth: number): unknown {
    if (kind === 'code') return code(value, depth + 1);
    if (kind === 'catch') return [list(list(value)[0]).map(text), code(list(value)[1], depth + 1)];
    if (kind === 'field') return [text(list(value)[0]), code(list(value)[1], depth + 1)];
    if (kind === 'variable') return variable(value);
    if (kind === 'variables') return list(value).map(variable);
    if (kind === 'function' || kind === 'constant') return defined(`${kind}s`, value);
    if (kind === 'enum') return [value, enumOf(value)];
    return kind === 'type' ? readerOf(value, enumOf) : text(value);
  }

  function formStep({ operands, compile }: Form, [name, ...given]: unknown[], depth: number): Step {
    const least = operands.filter((kind) => /\w$/.test(kind)).length;
    const most = operands.at(-1)!.endsWith('*') ? Infinity : operands.length;
    expect(given.length >= least && given.length <= most, `the operands "${operands.join(' ')}" of ${name}`, given);
    const compiled = operands.map((kind, at) => {
      const each = (value: unknown): unknown => operand(kind.replace(/[*?]/, ''), value, depth);
      return kind.endsWith('*') ? given.slice(at).map(each) : at < given.length ? each(given[at]) : undefined;
    });
    return compile(...(compiled as never[]));
  }

  function libraryStep([name, ...given]: unknown[], depth: number): Step {
    const entry = library().get(name as string);
    if (!entry) throw new TypeError(`there is no form or function ${shown(name)}. It may need a newer bound-form`);
    const count = entry.parameters.length + Number(!entry.isStatic);
    expect(given.length === count, `${count} operands of ${entry.id}`, given);
    const [call, steps] = [callable(entry), given.map((value) => code(value, depth + 1))];
    return (frame) =>
      call(
        steps.map((step) => step(frame)),
        frame.run.budget,
      );
  }

  function code(value: unknown, depth: number): Step {
    if (depth > MAX_NESTING) throw new TypeError(`it is nested more than ${MAX_NESTING} levels deep`);
    const isInt = typeof value === 'number' && value === (value | 0);
    const isLiteral = value === null || isInt || ['string', 'boolean'].includes(typeof value);
    if (isLiteral) return ({ run }) => (run.budget.step(), value as string);
    const parts = expect(Array.isArray(value), 'code', value) as unknown[];
    const step = FORMS.has(parts[0]) ? formStep(FORMS.get(parts[0])!, parts, depth) : libraryStep(parts, depth);
    return (frame) => (frame.run.budget.step(), step(frame));
  }

  list(parameters).forEach(variable);
  return { body: code(body, 0) };
}

/** Checks logic and turns it into closures. It throws a `TypeError` that names the fault in logic that is malformed. */
export function compileLogic(logic: Logic): Compiled {
  for (const key of table(logic as never).keys()) expect(KEYS.includes(key), `one of the keys ${KEYS.join(', ')}`, key);
  const enums = new Map([...table(logic.enums), ...[...ENUMS].map(([name, names]) => [name, { names }] as const)]);
  for (const declaration of table(logic.enums).values()) {
    [...list(declaration?.names), ...list(declaration.texts ?? [])].forEach(text);
    list(declaration.values ?? []);
  }
  table(logic.paths).forEach(text);
  const enumOf = (name: unknown): LogicEnum =>
    enums.get(expect(enums.has(text(name)), 'one of its enums', text(name)))!;
  const routine = (definition: LogicFunction): Routine =>
    compileFunction(logic, expect(isPlain(definition), 'a function', definition), enumOf);
  return {
    input: readerOf(logic.input, enumOf),
    main: routine(logic),
    functions: new Map([...table(logic.functions)].map(([name, definition]) => [name, routine(definition)])),
    constants: new Map([...table(logic.constants)].map(([name, body]) => [name, routine({ parameters: [], body })])),
  };
}
