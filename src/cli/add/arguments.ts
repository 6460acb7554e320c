import { parseArgs } from 'node:util';
import { KITS, type KitName } from './kits.js';

export interface AddOptions {
  readonly kit: KitName;
  readonly out: string | undefined;
  readonly force: boolean;
  readonly quiet: boolean;
}

const OPTIONS = {
  out: { type: 'string', short: 'o', multiple: true },
  force: { type: 'boolean' },
  quiet: { type: 'boolean', short: 'q' },
  help: { type: 'boolean', short: 'h' },
} as const;

const NAMES = Object.keys(KITS).join(', ');

const HELP = `Usage: bound-form add <kit> [--out <folder>] [--force]

Writes a set of form controls into your application, for you to keep and edit,
and names the packages that they need. Kits: ${NAMES}

Options
  -o, --out <folder>  Default: src/components/form, or components/form where
                      there is no src
  --force             Replace files that differ from those of the set
  -q, --quiet         Print only errors
  -h, --help          Show this text

Exit code: 0 when done, 1 when a file differs or cannot be written, 2 for a wrong command line.
`;

/** The options of `add`, from the arguments after that word, or else the text that was asked for. */
export function readAddArguments(args: readonly string[]): AddOptions | string {
  const { values, positionals } = parseArgs({ args: [...args], options: OPTIONS, allowPositionals: true });
  if (values.help) return HELP;
  const [kit] = positionals;
  if (kit === undefined || positionals.length > 1) throw new Error(`Name one kit: ${NAMES}.`);
  if (!Object.hasOwn(KITS, kit)) throw new Error(`There is no kit ${kit}. The kits are ${NAMES}.`);
  const [out, ...more] = values.out ?? [];
  if (out === '' || more.length > 0) throw new Error('Name one folder, as in --out src/components/form.');
  return { kit: kit as KitName, out, force: !!values.force, quiet: !!values.quiet };
}
