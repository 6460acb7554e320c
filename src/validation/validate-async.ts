import type { Model } from '../model/model.js';
import { isObject } from '../model/objects.js';
import type { Check } from './compile.js';
import { Findings } from './findings.js';
import { askCheck, type Outcome } from './run-check.js';
import { Run } from './run.js';
import type { Settings } from './settings.js';
import type { Violation } from './violation.js';
import { walkObject, walkProperty, type Walk } from './walk-start.js';

/**
 * Walks with the answers known so far and starts the async checks that it meets, until a walk meets none.
 * An unanswered check stops a sequence, so a later step is never asked too early. It stays synchronous if it can.
 */
export function answerAll(model: Model, settings: Settings, walk: Walk): Findings | Promise<Findings> {
  const answers = new Map<Check, Map<string, Outcome | 'pending' | TypeError>>();
  const start = new Run(settings);
  const fixed = { ...settings, clock: () => start.now };
  const again = (): Findings | Promise<Findings> => {
    const run = new Findings(model, fixed);
    const asks: (() => Promise<unknown>)[] = [];
    run.ask = (check, value, id) => {
      const known = answers.get(check) ?? answers.set(check, new Map()).get(check)!;
      if (!known.has(id)) {
        known.set(id, 'pending');
        const own = new Run(fixed);
        own.controller = start.controller ??= new AbortController();
        const holdBack = (error: unknown): TypeError => {
          if (error instanceof TypeError && isObject(value)) return error;
          throw error;
        };
        asks.push(async () => known.set(id, await askCheck(check, value, own).catch(holdBack)));
      }
      const answer = known.get(id);
      return answer instanceof TypeError ? run.hold(answer) : answer;
    };
    walk(run);
    if (!asks.length) {
      run.finish();
      return run;
    }
    return Promise.all(asks.map((ask) => ask())).then(again, (error: unknown) => {
      start.controller!.abort();
      throw error;
    });
  };
  return again();
}

/** `validate`, with async constraints. It rejects when a checker does. */
export async function validateAsync(model: Model, object: unknown, settings: Settings = {}): Promise<Violation[]> {
  return (await answerAll(model, settings, (run) => walkObject(run, object))).violations;
}

/** `validateProperty`, with async constraints. */
export async function validatePropertyAsync(
  model: Model,
  object: unknown,
  path: string,
  settings: Settings = {},
): Promise<Violation[]> {
  return (await answerAll(model, settings, (run) => walkProperty(run, path, object, false))).violations;
}

/** `validateValue`, with async constraints. */
export async function validateValueAsync(
  model: Model,
  path: string,
  value: unknown,
  settings: Settings = {},
): Promise<Violation[]> {
  return (await answerAll(model, settings, (run) => walkProperty(run, path, value, true))).violations;
}
