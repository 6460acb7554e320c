import { giveUp, JavaException } from './failures.js';
import { form, type Forms } from './form.js';
import type { Frame, Step } from './run.js';
import { Collection } from './values/collections.js';
import { truthIn } from './values/numbers.js';
import { Lambda } from './values/objects.js';
import { present, type Value } from './values/value.js';

function sequence(steps: readonly Step[], frame: Frame): Value {
  let result: Value = null;
  for (let at = 0; at < steps.length && frame.exit === undefined; at++) result = steps[at]!(frame);
  return result;
}

function leave(label: string, value: Step | undefined, frame: Frame): Value {
  const result = value ? value(frame) : null;
  frame.exit = label;
  return result;
}

function catching(body: Step, types: readonly string[][], handlers: readonly Step[], frame: Frame): Value {
  try {
    return body(frame);
  } catch (error) {
    const lineage = error instanceof JavaException ? error.lineage : [];
    const handler = handlers[types.findIndex((names) => names.some((name) => lineage.includes(name)))];
    if (!handler) throw error;
    // An exception costs JavaScript as much as many steps.
    frame.run.budget.step(100);
    return handler(frame);
  }
}

/** The forms that decide what runs. */
export const CONTROL_FORMS: Forms = {
  do: form('code*', (steps: Step[]) => (frame) => sequence(steps, frame)),
  if: form('code*', (steps: Step[]) => (frame) => {
    let at = 0;
    while (at + 1 < steps.length && !truthIn(steps[at]!(frame))) at += 2;
    return (steps[at + 1] ?? steps[at])?.(frame) ?? null;
  }),
  '&&': form('code*', (steps: Step[]) => (frame) => steps.every((step) => truthIn(step(frame)))),
  '||': form('code*', (steps: Step[]) => (frame) => steps.some((step) => truthIn(step(frame)))),
  block: form('text code*', (label: string, steps: Step[]) => (frame) => {
    const result = sequence(steps, frame);
    if (frame.exit === label) frame.exit = undefined;
    return result;
  }),
  exit: form('text code?', (label: string, value?: Step) => (frame) => leave(label, value, frame)),
  return: form('code?', (value?: Step) => (frame) => leave('', value, frame)),
  while: form('code code*', (test: Step, steps: Step[]) => (frame) => {
    let result: Value = null;
    while (frame.exit === undefined && truthIn(test(frame))) result = sequence(steps, frame);
    return result;
  }),
  each: form('variable code code*', (slot: number, source: Step, steps: Step[]) => (frame) => {
    const items = present(source(frame));
    if (!(items instanceof Collection)) return giveUp('it goes through something that is no collection');
    for (const item of items.iterate(frame.run.budget)) {
      frame.slots[slot] = item;
      const result = sequence(steps, frame);
      if (frame.exit !== undefined) return result;
    }
    return null;
  }),
  try: form('code catch*', (body: Step, clauses: [string[], Step][]) => {
    const [types, handlers] = [clauses.map((clause) => clause[0]), clauses.map((clause) => clause[1])];
    return (frame) => catching(body, types, handlers, frame);
  }),
  throw: form('text*', (lineage: string[]) => () => {
    throw new JavaException(lineage);
  }),
  undecided: form('text', (reason: string) => () => giveUp(reason)),
  call: form(
    'function code*',
    (name: string, steps: Step[]) => (frame) =>
      frame.run.invoke(
        name,
        steps.map((step) => step(frame)),
      ),
  ),
  lambda: form('variables code', (parameters: number[], body: Step) => ({ run, slots }) => {
    // Java captures only variables that never change, so a copy is exact.
    const captured = [...slots];
    run.budget.allocate(captured.length);
    return new Lambda((...values) => {
      const own = [...captured];
      run.budget.step((own.length + parameters.length) >> 3);
      parameters.forEach((slot, at) => (own[slot] = values[at] ?? null));
      return run.call(body, own);
    });
  }),
};
