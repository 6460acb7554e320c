import { parseArgs } from 'node:util';
import { LABELS } from './contenders.mjs';

/** The timed steps of a form, with their names in tables. */
export const STEPS = {
  mount: 'Mount',
  keystroke: 'Keystroke',
  clear: 'Keystroke that clears an error',
  blur: 'Blur',
  submit: 'Invalid submit',
  remove: 'Remove first row',
};

/** The kits of the visible form, with their names in tables. */
export const KITS = { mui: 'MUI', shadcn: 'shadcn/ui' };

function oneOf(what, known, name) {
  if (known.includes(name)) return name;
  throw new Error(`There is no ${what} "${name}". Choose from: ${known.join(', ')}.`);
}

function count(option, least, text) {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`--${option} takes whole numbers from ${least} up, not "${text}".`);
}

function parse(parts) {
  const text = { type: 'string' };
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      only: text,
      steps: text,
      kits: text,
      sizes: text,
      rounds: text,
      timeout: { ...text, default: '20' },
      profile: text,
      'no-build': { type: 'boolean' },
    },
  });
  const contender = (name) => oneOf('contender', Object.keys(LABELS), name);
  const step = (name) => oneOf('step', Object.keys(STEPS), name);
  const profiled = values.profile?.split(':');
  return {
    parts: positionals.length > 0 ? positionals.map((name) => oneOf('part', parts, name)) : parts,
    only: values.only?.split(',').map(contender),
    steps: values.steps?.split(',').map(step) ?? Object.keys(STEPS),
    kits: values.kits?.split(',').map((name) => oneOf('kit', Object.keys(KITS), name)) ?? Object.keys(KITS),
    sizes: values.sizes?.split(',').map((size) => count('sizes', 30, size)),
    rounds: values.rounds === undefined ? undefined : count('rounds', 1, values.rounds),
    timeout: count('timeout', 1, values.timeout),
    profile: profiled && { contender: contender(profiled[0]), step: step(profiled[1] ?? '') },
    build: !values['no-build'],
  };
}

/** The command line, checked. A mistake in it ends the process before anything is built. */
export function readOptions(parts) {
  try {
    return parse(parts);
  } catch (error) {
    console.error(error.message);
    process.exit(2);
  }
}
