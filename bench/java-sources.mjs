// Times `bound-form generate` on synthetic Java sources. Build first. Exits with 1 when a target is missed.
// With folders as arguments, it measures those instead. `--against` names the dist/cli/main.js of another build, to
// compare the two on those folders or on 5,000 synthetic files.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { findInputs } from '../dist/cli/find-inputs.js';
import { writeJavaCorpus } from './java-corpus.mjs';

const ownCommand = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url));
const probe = `data:text/javascript,${encodeURIComponent(
  `import { writeSync } from 'node:fs';
   process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`,
)}`;
const scratch = mkdtempSync(join(tmpdir(), 'java-bench-'));
const round = (value) => Number(value.toFixed(2));

/** A whole process each time, so start-up and the parser's warm-up count. */
function run(folder, command = ownCommand) {
  const out = join(scratch, 'rules.json');
  rmSync(out, { force: true });
  const start = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ['--import', probe, command, 'generate', folder, '--out', out],
    {
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
      maxBuffer: 2 ** 28,
    },
  );
  const wall = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`generate failed: ${output[2]}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(output[3]);
  return {
    files: findInputs([folder]).sources.length,
    models: Object.keys(JSON.parse(readFileSync(out, 'utf8')).models).length,
    wallSeconds: round(wall),
    cpuSeconds: round((userCPUTime + systemCPUTime) / 1e6),
    peakMB: Math.round(maxRSS / 1024),
  };
}

/** The middle of three runs by CPU time, which a busy machine disturbs less than wall time. */
const measure = (folder) => [1, 2, 3].map(() => run(folder)).sort((a, b) => a.cpuSeconds - b.cpuSeconds)[1];

/** The two builds take turns, so that both meet the same load. */
function compare(folder, other) {
  const rounds = [1, 2, 3, 4, 5].map(() => [run(folder), run(folder, other)]);
  const [own, theirs] = [0, 1].map((side) => rounds.map((pair) => pair[side].cpuSeconds).sort((a, b) => a - b)[2]);
  return { files: rounds[0][0].files, cpuSeconds: own, otherCpuSeconds: theirs, ratio: round(own / theirs) };
}

function synthetic() {
  const rows = [100, 300, 1000, 3000].map((count) => {
    const folder = join(scratch, String(count));
    return { lines: writeJavaCorpus(folder, count), ...measure(folder) };
  });
  console.table(rows);
  const [small, , thousand, large] = rows;
  // Start-up weighs on the small run, so growth is judged by the cost of each further file.
  const perFile = (from, to) => (1000 * (to.cpuSeconds - from.cpuSeconds)) / (to.files - from.files);
  const [early, late] = [perFile(small, thousand), perFile(thousand, large)];
  console.log(`CPU ms for each further file: ${round(early)} from 100 to 1,000, ${round(late)} from there to 3,000`);
  const targets = {
    '1,000 files in under 30 s': thousand.wallSeconds < 30,
    '1,000 files in under 1 GB': thousand.peakMB < 1000,
    'linear growth': thousand.cpuSeconds <= 10 * small.cpuSeconds && late <= 1.5 * early,
  };
  for (const [target, met] of Object.entries(targets)) console.log(`${met ? 'met   ' : 'MISSED'} ${target}`);
  if (Object.values(targets).includes(false)) process.exitCode = 1;
}

try {
  const { values, positionals: folders } = parseArgs({
    allowPositionals: true,
    options: { against: { type: 'string' } },
  });
  if (values.against && folders.length === 0) {
    folders.push(join(scratch, '5000'));
    writeJavaCorpus(folders[0], 5000);
  }
  const rowOf = (folder) => (values.against ? compare(folder, values.against) : measure(folder));
  if (folders.length > 0) console.table(Object.fromEntries(folders.map((folder) => [folder, rowOf(folder)])));
  else synthetic();
} finally {
  rmSync(scratch, { recursive: true });
}
