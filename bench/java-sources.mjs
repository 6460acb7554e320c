// Times `bound-form generate` on synthetic Java sources. Build first. Exits with 1 when a target is missed.
// With folders as arguments, it measures those instead.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findInputs } from '../dist/cli/find-inputs.js';
import { writeJavaCorpus } from './java-corpus.mjs';

const command = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url));
const probe = `data:text/javascript,${encodeURIComponent(
  `import { writeSync } from 'node:fs';
   process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`,
)}`;
const scratch = mkdtempSync(join(tmpdir(), 'java-bench-'));
const round = (value) => Number(value.toFixed(2));

/** A whole process each time, so start-up and the parser's warm-up count. */
function run(folder) {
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
    files: findInputs([folder]).java.length,
    models: Object.keys(JSON.parse(readFileSync(out, 'utf8')).models).length,
    wallSeconds: round(wall),
    cpuSeconds: round((userCPUTime + systemCPUTime) / 1e6),
    peakMB: Math.round(maxRSS / 1024),
  };
}

/** The middle of three runs by CPU time, which a busy machine disturbs less than wall time. */
const measure = (folder) => [1, 2, 3].map(() => run(folder)).sort((a, b) => a.cpuSeconds - b.cpuSeconds)[1];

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
  const folders = process.argv.slice(2);
  if (folders.length > 0) console.table(Object.fromEntries(folders.map((folder) => [folder, measure(folder)])));
  else synthetic();
} finally {
  rmSync(scratch, { recursive: true });
}
