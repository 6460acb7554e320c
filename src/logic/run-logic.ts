import { read } from '../model/objects.js';
import type { Compiled } from './compile.js';
import { giveUp, JavaException, Undecided } from './failures.js';
import type { Logic } from './logic-format.js';
import { Run } from './run.js';
import { readJson } from './value-forms.js';
import { Collection } from './values/collections.js';
import { Context, type Violation } from './values/context.js';
import { Dictionary } from './values/keyed.js';
import { Tagged, truthIn } from './values/numbers.js';
import { EnumConstant, Instance } from './values/objects.js';
import { Time } from './values/time.js';
import { JavaObject, textOf, type Value } from './values/value.js';

/** One violation of a validator. Without a template it is the constraint's own. */
export interface Finding {
  readonly path?: string;
  readonly template?: string;
}

function running<T>(
  compiled: Compiled,
  json: unknown,
  more: Value[],
  finish: (result: Value, run: Run) => T,
): T | Undecided {
  const run = new Run(compiled);
  try {
    return finish(run.call(compiled.main.body, [readJson(compiled.input, json, { run }), ...more]), run);
  } catch (error) {
    if (error instanceof Undecided) return error;
    // Logic that no translator wrote may also hand a function what it cannot take, or fill the stack.
    return new Undecided(
      error instanceof JavaException ? `it throws ${error.lineage[0]}` : `it fails with ${String(error)}`,
    );
  }
}

function pathOf({ nodes }: Violation, { paths }: Logic): string {
  const names: string[] = [];
  const steps = nodes.map(({ name, index }) => {
    const own = name
      .split('.')
      .filter(Boolean)
      .map((each) => (names.push(each), `.${read(paths, names.join('.')) ?? each}`));
    return (index === undefined ? '' : `[${index}]`) + own.join('');
  });
  return steps.join('').replace(/^\./, '');
}

/**
 * Hibernate Validator evaluates no `${…}` in a template that a validator builds. And where a user's text may have
 * become part of it, only the terms that the logic itself holds are filled in.
 */
function guarded(template: string, logic: Logic, run: Run): string {
  if (!run.sawTemplateSyntax) return template.replace(/\\[^]|\$/g, (match) => (match === '$' ? '\\$' : match));
  const own = JSON.stringify(logic);
  return template.replace(/\{([^{}\\$]+)\}|[{}\\$]/g, (match, term?: string) =>
    term && own.includes(match) ? match : match.replace(/[{}\\$]/g, '\\$&'),
  );
}

/** Runs a validator's `isValid`. A valid value has no findings. */
export function runValidator(compiled: Compiled, logic: Logic, json: unknown): Finding[] | Undecided {
  const context = new Context();
  return running(compiled, json, [context], (result, run) => {
    if (truthIn(result)) return [];
    const built = context.violations.map((each) => ({
      path: pathOf(each, logic),
      template: guarded(each.template, logic, run),
    }));
    const findings = [
      ...(context.hasDefault ? [{}] : []),
      ...new Map(built.map((each) => [JSON.stringify(each), each])).values(),
    ];
    return findings.length > 0 ? findings : giveUp('it refuses the value with no violation');
  });
}

function toJson(value: Value, run: Run): unknown {
  run.budget.step();
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (!(value instanceof JavaObject)) return value;
  if (value instanceof Tagged && value.type !== 'Character') {
    return Number.isFinite(value.value) ? Number(value.key()) : giveUp('its result is no finite number');
  }
  if (value instanceof EnumConstant) return value.declaration.values?.[value.ordinal] ?? value.name;
  if (value instanceof Collection) return value.values(run.budget).map((item) => toJson(item, run));
  if (value instanceof Dictionary) {
    return Object.fromEntries(value.keys.entries(run.budget).map((pair) => pair.map((each) => toJson(each, run))));
  }
  if (value instanceof Time && /^(Date|Offset|Zoned)/.test(value.type))
    return textOf(new Time('Instant', value.nanos), run.budget);
  return (value instanceof Instance && value.data) || textOf(value, run.budget);
}

/** Runs a getter or a deserializer, and gives its result as JSON has it. */
export const runComputation = (compiled: Compiled, json: unknown): unknown => running(compiled, json, [], toJson);
