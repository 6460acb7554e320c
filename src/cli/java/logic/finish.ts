import { compileLogic } from '../../../logic/compile.js';
import { JavaException, Undecided } from '../../../logic/failures.js';
import type { Code, Logic, LogicEnum, LogicFunction } from '../../../logic/logic-format.js';
import { Run } from '../../../logic/run.js';
import type { Value } from '../../../logic/values/value.js';
import type { Located } from '../syntax/declarations.js';
import type { Draft } from './draft.js';
import { settled, stop } from './stop.js';
import type { DraftFunction, Unit } from './unit.js';

/** Settles all that waited for the whole program, and keeps only what the main function reaches. */
function settle(unit: Unit, main: DraftFunction, input: Draft): Logic {
  const functions = new Map<string, LogicFunction | undefined>();
  const constants = new Map<string, Code>();
  const enums = new Map<string, LogicEnum>();

  function addFunction(name: string): void {
    if (functions.has(name)) return;
    const { parameters, body } = settled(unit.functions.get(name)!);
    functions.set(name, undefined).set(name, { parameters, body: resolve(body) });
  }

  function resolve(draft: Draft): Code {
    if (typeof draft === 'function') return resolve(draft());
    if (typeof draft === 'string') unit.texts.add(draft);
    if (!Array.isArray(draft)) return draft as Code;
    const [form, name] = draft as [Draft, string];
    if (form === 'get' || form === 'object') return draft as Code;
    if (form === 'lambda' || form === 'set') return [form, name, resolve(draft[2])];
    if (form === 'new')
      return [form, name, ...(draft.slice(2) as Draft[][]).map(([field, value]) => [field as string, resolve(value!)])];
    if (form === 'call') addFunction(name);
    if (form === 'constant' && !constants.has(name)) constants.set(name, resolve(unit.constants.get(name)!));
    if (form === 'enum' && unit.enums.has(name)) enums.set(name, unit.enums.get(name)!());
    return draft.map(resolve);
  }

  const logic = { input: resolve(input), parameters: main.parameters, body: resolve(main.body) };
  for (const extra of unit.extras.values()) extra().forEach(addFunction);
  const tables = Object.entries({ constants, functions, enums }).filter(([, table]) => table.size > 0);
  return { ...logic, ...Object.fromEntries(tables.map(([key, table]) => [key, Object.fromEntries(table)])) };
}

/** The finished logic of a unit. */
export function finish(unit: Unit, main: DraftFunction, input: Draft, at: Located): Logic {
  const progress = (): number =>
    unit.inputs.size + unit.made.size + unit.texts.size + unit.extras.size + unit.enumValues.size;
  for (;;) {
    const before = progress();
    const logic = settle(unit, main, input);
    if (progress() > before) continue;
    try {
      compileLogic(logic);
    } catch (error) {
      stop(at, `is more than a rules file can hold: ${(error as Error).message}`);
    }
    return logic;
  }
}

/** Runs code now, with the interpreter that the browser has. */
export function evaluate(unit: Unit, body: Draft, at: Located): Value {
  if (body === null || (typeof body !== 'object' && typeof body !== 'function')) return body;
  const compiled = compileLogic(finish(unit, { parameters: [], body }, 'Object', at));
  try {
    return new Run(compiled).call(compiled.main.body, []);
  } catch (error) {
    if (error instanceof JavaException) stop(at, `throws ${error.lineage[0]} before it sees a value`);
    if (error instanceof Undecided) stop(at, `cannot be worked out, as ${error.reason}`);
    throw error;
  }
}
