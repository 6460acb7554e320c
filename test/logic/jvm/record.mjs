// Runs each function of the table on random arguments, and the programs in programs.txt, on a real JVM.
// Usage, after a build: node test/logic/jvm/record.mjs <class path> [cases for each function] [seed] [output file]
import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { library } from '../../../dist/logic/library/table.js';
import { FUNCTIONAL } from '../../../dist/logic/types.js';
import { isRecorded, randomCall } from './calls.mjs';
import { MOMENTS } from './values.mjs';

const data = 'test/data/java-logic/answers';
const [classPath, count = 5, seed = 1, out = `${data}/answers.jsonl`] = process.argv.slice(2);
const PER_CLASS = 400;

let state = Number(seed);
const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;

// Three times as many are tried, so that each function keeps some that do not throw.
const entries = [...library().values()].filter(isRecorded);
const programs = readFileSync(`${data}/programs.txt`, 'utf8').trim().split('\n');
const cases = [
  ...programs.map((body) => ({ id: 'program', body })),
  ...entries.flatMap((entry) => {
    const bodies = new Set(Array.from({ length: count * 3 }, () => randomCall(entry, FUNCTIONAL, random)));
    return [...bodies].map((body) => ({ id: entry.id, body }));
  }),
];

const folder = mkdtempSync(path.join(tmpdir(), 'answers-'));
const imports = readFileSync(`${data}/Support.java`, 'utf8')
  .match(/^import .*/gm)
  .join(' ');
const moments = MOMENTS.map(
  (
    text,
    at,
  ) => `static OffsetDateTime offset${at} = OffsetDateTime.parse("${text}"); static ZonedDateTime zoned${at} = offset${at}.toZonedDateTime();
    static Instant instant${at} = offset${at}.toInstant(); static Date date${at} = Date.from(instant${at});`,
);

/** Writes a line for each case, so that the compiler's line numbers name the cases that are no valid Java. */
function compile(given) {
  const names = Array.from({ length: Math.ceil(given.length / PER_CLASS) }, (_, at) => `Cases${at}`);
  names.forEach((name, at) => {
    const lines = given.slice(at * PER_CLASS, (at + 1) * PER_CLASS).map(({ body }) => `Show.print(() -> { ${body} });`);
    writeFileSync(
      `${folder}/${name}.java`,
      [`${imports} class ${name} extends Moments { static void run() {`, ...lines, '} }'].join('\n'),
    );
  });
  const main = `public static void main(String[] args) { ${names.map((name) => `${name}.run();`).join(' ')} }`;
  writeFileSync(`${folder}/Moments.java`, `${imports} class Moments extends Support { ${moments.join('\n')} ${main} }`);
  const files = ['Support', 'Show', 'Moments', ...names].map((name) => `${name}.java`);
  const { stderr, status } = spawnSync('javac', ['-nowarn', '-Xmaxerrs', '100000', '-cp', classPath, ...files], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  const refused = new Set(
    [...stderr.matchAll(/^Cases(\d+)\.java:(\d+): error/gm)].map(([, file, line]) => file * PER_CLASS + (line - 2)),
  );
  if (status === 0) return given;
  if (refused.size === 0) throw new Error(stderr);
  console.log(
    `Not valid Java: ${refused.size} cases of ${[...new Set([...refused].map((at) => given[at].id))].join(' ')}`,
  );
  return compile(given.filter((_, at) => !refused.has(at)));
}

try {
  for (const name of ['Support.java', 'Show.java']) copyFileSync(`${data}/${name}`, `${folder}/${name}`);
  const valid = compile(cases);
  const printed = execFileSync('java', ['-Duser.language=en', '-cp', `${classPath}:.`, 'Moments'], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 1 << 30,
  });
  const answers = printed
    .trim()
    .split('\n')
    .map((line, at) => ({ ...valid[at], answer: JSON.parse(line) }));
  const kept = ['program', ...entries.map(({ id }) => id)].flatMap((id) => {
    const own = answers.filter((each) => each.id === id);
    const [thrown, given] = [true, false].map((throws) =>
      own.filter(({ answer }) => answer.startsWith('throws') === throws),
    );
    return id === 'program' ? own : [...thrown.slice(0, Math.ceil(count / 4)), ...given].slice(0, count);
  });
  writeFileSync(out, kept.map(({ id, body, answer }) => `${JSON.stringify([id, body, answer])}\n`).join(''));
  console.log(`Recorded ${kept.length} answers for ${entries.length} functions.`);
} finally {
  rmSync(folder, { recursive: true });
}
