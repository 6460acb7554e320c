import { chosen } from '../contenders.mjs';
import { interleave, median } from '../rounds.mjs';
import { TooSlow, withBrowser } from './browser.mjs';

const CLOSE_RACE = ['floor', 'bound-form', 'bound-form-hook', 'bound-form-zod', 'rhf-rules', 'rhf-zod', 'formisch'];
/** These are far behind, so more rounds would add minutes and change no verdict. */
const FEWER_ROUNDS = { formik: 2, conform: 2, tanstack: 1 };
const DOMAINS = ['bound-form-object', 'bound-form-store'];

/** The contenders that have every step. */
export const FORMS = [...CLOSE_RACE, ...Object.keys(FEWER_ROUNDS)];

function figuresOf(task, { times, renders, ...others }) {
  if (!times) return others;
  return { [task]: median(times), ...(renders !== undefined && { [`${task}Renders`]: renders }) };
}

/** One round of one case. A task that fails is noted in `failures`, and not tried again. */
export async function runTasks(open, { contender, size }, tasks, failures) {
  const figures = {};
  let tab;
  for (const task of tasks) {
    const id = `${contender}, ${task}, ${size}`;
    if (failures.has(id)) continue;
    tab ??= await open(contender);
    try {
      if (task !== 'retention') await tab.warmUp(task);
      Object.assign(figures, figuresOf(task, await tab.run(task, size)));
    } catch (error) {
      console.error(`${id}: ${error.message}`);
      failures.add(id);
      figures[task] = error instanceof TooSlow ? error.message : 'failed';
      if (!(error instanceof TooSlow)) process.exitCode = 1;
      await tab.close();
      tab = undefined;
    }
  }
  await tab?.close();
  return figures;
}

async function measure(options, { contenders, sizes, roundsOf, tasks }) {
  if (contenders.length === 0) return [];
  return withBrowser(options, ({ open, version }) => {
    const cases = (options.sizes ?? sizes).flatMap((size) =>
      contenders.map((contender) => ({
        contender,
        size,
        rounds: options.rounds ?? roundsOf(contender),
        browser: version,
      })),
    );
    const failures = new Set();
    return interleave(cases, (each) => runTasks(open, each, tasks, failures));
  });
}

/** The time and the renders of each step. */
export const measureSteps = (options) =>
  measure(options, {
    contenders: chosen(options, FORMS),
    sizes: [1000],
    roundsOf: (contender) => FEWER_ROUNDS[contender] ?? 11,
    tasks: options.steps,
  });

/** Mount, submit and heap at two sizes. */
export const measureGrowth = (options) =>
  measure(options, {
    contenders: chosen(options, FORMS, ['floor', 'bound-form', 'bound-form-hook', 'rhf-rules', 'formisch']),
    sizes: [1000, 10_000],
    // No target needs a peer's time at these sizes, and its heap is the same in every round.
    roundsOf: (contender) => (contender.startsWith('bound-form') ? 3 : 1),
    tasks: ['heap', 'mount', 'submit'],
  });

/** A table in a virtual list, at two lengths. */
export const measureVirtual = (options) =>
  measure(options, {
    contenders: chosen(options, ['bound-form', 'bound-form-zod']),
    sizes: [100, 10_000],
    roundsOf: () => 3,
    tasks: ['virtualMount', 'virtualKeystroke', 'virtualBlur'],
  });

/** What is left of forms that were unmounted, also when their domain lives on. */
export const measureRetention = (options) =>
  measure(
    { ...options, timeout: options.timeout * 3 },
    {
      contenders: chosen(
        options,
        [...FORMS, ...DOMAINS],
        ['floor', 'bound-form', 'bound-form-hook', ...DOMAINS, 'rhf-rules'],
      ),
      sizes: [100],
      roundsOf: () => 1,
      tasks: ['retention'],
    },
  );
