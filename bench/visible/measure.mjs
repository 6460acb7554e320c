import { chosen } from '../contenders.mjs';
import { withBrowser } from '../forms/browser.mjs';
import { runTasks } from '../forms/measure.mjs';
import { printProfile } from '../forms/profile.mjs';
import { inBench } from '../locations.mjs';
import { interleave } from '../rounds.mjs';
import { attachDevice } from './device.mjs';
import { addSets } from './sets.mjs';

/** Fields of the flat form, and rows of the table. */
const SIZE = 200;
const VISIBLE_STEPS = ['mount', 'keystroke', 'blur', 'submit', 'remove'];

/** The rounds of each contender. The closest targets are against the limit. */
const ROUNDS = { usestate: 3, 'bound-form-zod': 3, 'rhf-zod': 2, tanstack: 1 };
const CONTENDERS = Object.keys(ROUNDS);

/** Calls `work` with a way to open a tab for `kit/contender`. The slow CPU gets a longer timeout. */
async function withKits({ timeout, readable }, work) {
  await addSets();
  return withBrowser({ timeout: timeout * 3, readable, root: inBench('visible/page') }, ({ open, version }) =>
    work({
      version,
      async open(id) {
        const tab = await open(id);
        await attachDevice(tab);
        // Each step starts with an untimed action of its own.
        return { ...tab, warmUp() {} };
      },
    }),
  );
}

/** The time to the next paint, and the renders, of each step in each kit. */
export async function measureVisible(options) {
  const { kits, sizes = [SIZE], rounds } = options;
  const contenders = chosen(options, CONTENDERS);
  const steps = options.steps.filter((step) => VISIBLE_STEPS.includes(step));
  if (contenders.length === 0 || steps.length === 0) return [];
  return withKits(options, ({ open, version: browser }) => {
    const cases = sizes.flatMap((size) =>
      kits.flatMap((kit) =>
        contenders.map((contender) => ({ kit, contender, size, rounds: rounds ?? ROUNDS[contender], browser })),
      ),
    );
    const failures = new Set();
    return interleave(cases, ({ kit, contender, size }) =>
      runTasks(open, { contender: `${kit}/${contender}`, size }, steps, failures),
    );
  });
}

export async function profileVisible({ profile: { contender, step }, kits, sizes = [SIZE], rounds = 2, timeout }) {
  if (!CONTENDERS.includes(contender) || !VISIBLE_STEPS.includes(step)) {
    throw new Error(`--profile takes one of ${CONTENDERS.join(', ')}, and one of ${VISIBLE_STEPS.join(', ')}.`);
  }
  await withKits({ timeout, readable: true }, async ({ open }) => {
    for (const kit of kits) {
      for (const size of sizes) await printProfile(open, `${kit}/${contender}`, step, size, rounds);
    }
  });
}
