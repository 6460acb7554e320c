import { createRequire } from 'node:module';
import { parseArgs } from 'node:util';
import { add } from './add/add.js';
import { readAddArguments } from './add/arguments.js';
import { generate, type GenerateOptions } from './generate.js';
import { HELP } from './help.js';
import { strategyNamed } from './java/jackson/naming.js';
import { NAME_LIBRARIES } from './java/jackson/settings.js';
import type { ServerFlags } from './read-java-files.js';
import { createTerminal, type Streams } from './terminal.js';

const OPTIONS = {
  out: { type: 'string', short: 'o', multiple: true },
  include: { type: 'string', multiple: true },
  check: { type: 'boolean' },
  'whole-patterns': { type: 'boolean' },
  jackson: { type: 'string' },
  naming: { type: 'string' },
  'date-format': { type: 'string' },
  'names-from': { type: 'string' },
  'kotlin-type-annotations': { type: 'boolean' },
  'kotlin-default-target': { type: 'string' },
  quiet: { type: 'boolean', short: 'q' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function version(): string {
  return (createRequire(import.meta.url)('../../package.json') as { version: string }).version;
}

type Given<K extends string> = { readonly [Flag in K]?: string | undefined };

function oneOf<T extends string | number>(flag: string, given: string | undefined, known: readonly T[]): T | undefined {
  const found = known.find((each) => String(each) === given);
  if (given !== undefined && !found) throw new Error(`--${flag} takes one of ${known.join(', ')}, not ${given}.`);
  return found;
}

function serverFlags(
  values: Given<'jackson' | 'naming' | 'date-format' | 'names-from' | 'kotlin-default-target'>,
): ServerFlags {
  const { naming } = values;
  if (naming !== undefined && !strategyNamed(naming))
    throw new Error(`--naming takes one of Jackson's strategies, such as SNAKE_CASE or KEBAB_CASE, not ${naming}.`);
  return {
    jackson: oneOf('jackson', values.jackson, [2, 3] as const),
    naming,
    dateFormat: values['date-format'],
    namesFrom: oneOf('names-from', values['names-from'], NAME_LIBRARIES),
    defaultTarget: oneOf('kotlin-default-target', values['kotlin-default-target'], [
      'first-only',
      'param-property',
    ] as const),
  };
}

/** The options of `generate`, or else the text that was asked for. */
function readArguments(args: readonly string[]): (GenerateOptions & { quiet: boolean }) | string {
  const { values, positionals } = parseArgs({ args: [...args], options: OPTIONS, allowPositionals: true });
  const [command, ...inputs] = positionals;
  if (values.help || command === 'help') return HELP;
  if (values.version) return `${version()}\n`;
  if (command !== 'generate')
    throw new Error(
      `${command ? `There is no command ${command}` : 'Give a command'}. The commands are generate and add.`,
    );
  if (inputs.length === 0) throw new Error('Name at least one input: a folder of sources, or a file.');
  const [out, ...more] = values.out ?? [];
  if (!out || more.length > 0) throw new Error('Name one output file, as in --out src/models.ts.');
  if (!/\.(m?ts|json)$/i.test(out) || /\.d\.m?ts$/i.test(out))
    throw new Error(`--out must name a .ts module or a .json file, not ${out}.`);
  const include = values.include?.flatMap((names) => names.split(',').map((name) => name.trim())).filter(Boolean);
  if (include?.length === 0) throw new Error('--include needs the name of a model.');
  return {
    inputs,
    out,
    include,
    check: !!values.check,
    wholePatterns: !!values['whole-patterns'],
    quiet: !!values.quiet,
    typeAnnotations: values['kotlin-type-annotations'],
    ...serverFlags(values),
  };
}

/** Runs the `bound-form` command, and gives its exit code. */
export async function runCommand(args: readonly string[], streams: Streams): Promise<number> {
  let options: ReturnType<typeof readArguments | typeof readAddArguments>;
  try {
    options = args[0] === 'add' ? readAddArguments(args.slice(1)) : readArguments(args);
  } catch (error) {
    // Node goes on to explain how to pass an input that starts with a dash, which is rarely the mistake.
    const cause = (error as Error).message.replace(/ To specify a positional.*/s, '');
    streams.stderr.write(`Error: ${cause}\nSee bound-form --help.\n`);
    return 2;
  }
  if (typeof options === 'string') {
    streams.stdout.write(options);
    return 0;
  }
  const terminal = createTerminal(streams, options.quiet);
  try {
    if ('kit' in options) add(options, terminal);
    else await generate(options, terminal);
    return 0;
  } catch (error) {
    terminal.error((error as Error).message);
    return 1;
  }
}
