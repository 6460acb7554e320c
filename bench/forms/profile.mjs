import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { inBench } from '../locations.mjs';
import { figure, table } from '../report/markdown.mjs';
import { pageFolder, withBrowser } from './browser.mjs';
import { FORMS } from './measure.mjs';

const SAMPLE_MICROSECONDS = 100;

/** A CPU profile of some rounds of a step, and the spans in it that the step timed, on the profile's clock. */
async function record({ page, devtools, run, warmUp }, step, size, rounds) {
  const takeSpans = () => page.evaluate(() => window.bench.takeSpans());
  await warmUp(step);
  await takeSpans();
  await devtools.send('Performance.enable');
  await devtools.send('Profiler.enable');
  await devtools.send('Profiler.setSamplingInterval', { interval: SAMPLE_MICROSECONDS });
  await devtools.send('Profiler.start');
  let actions = 0;
  for (let round = 0; round < rounds; round++) actions += (await run(step, size)).times.length;
  const { profile } = await devtools.send('Profiler.stop');
  const { metrics } = await devtools.send('Performance.getMetrics');
  const origin = metrics.find(({ name }) => name === 'NavigationStart').value * 1e6;
  return { profile, actions, spans: (await takeSpans()).map((span) => span.map((ms) => origin + ms * 1000)) };
}

const maps = new Map();

/** The file that a function came from, or nothing for one of the browser's own. */
function moduleOf({ url, lineNumber, columnNumber }) {
  if (!url.startsWith('http')) return '';
  const file = join(pageFolder, `${new URL(url).pathname}.map`);
  if (!maps.has(file)) maps.set(file, existsSync(file) && new SourceMap(JSON.parse(readFileSync(file, 'utf8'))));
  const { originalSource, originalLine } = maps.get(file) ? maps.get(file).findEntry(lineNumber, columnNumber) : {};
  return originalSource ? `${originalSource.replace(/^.*node_modules\/|^(\.\.\/)+/, '')}:${originalLine + 1}` : '';
}

/** For each sample in a timed span, its microseconds and its stack from the top down. */
function* timedStacks({ profile, spans }) {
  const parents = new Map(profile.nodes.flatMap(({ id, children = [] }) => children.map((child) => [child, id])));
  const frames = new Map(
    profile.nodes.map(({ id, callFrame }) => [id, [callFrame.functionName || '(anonymous)', moduleOf(callFrame)]]),
  );
  let time = profile.startTime;
  for (const [index, top] of profile.samples.entries()) {
    time += profile.timeDeltas[index];
    const span = spans.find(([from, to]) => from <= time && time < to);
    if (!span) continue;
    const stack = [];
    for (let id = top; id !== undefined; id = parents.get(id)) stack.push(frames.get(id));
    yield [Math.min(profile.timeDeltas[index + 1] ?? 0, span[1] - time), stack];
  }
}

function summarise(recording) {
  const [self, total, packages] = [new Map(), new Map(), new Map()];
  const add = (sums, key, time) => sums.set(key, (sums.get(key) ?? 0) + time);
  let whole = 0;
  for (const [time, stack] of timedStacks(recording)) {
    const names = stack.map((frame) => frame.join(' ').trim());
    whole += time;
    add(self, names[0], time);
    for (const name of new Set(names)) add(total, name, time);
    // A DOM call counts for the package that made it.
    add(packages, stack.find(([, module]) => module)?.[1].match(/^(@[^/]+\/)?[^/]+/)[0] ?? stack[0][0], time);
  }
  const ms = (time) => figure(time / 1000 / recording.actions);
  const ranked = (sums) => [...sums].sort((a, b) => b[1] - a[1]).slice(0, 30);
  const cells = ([name, time]) => [name, ms(time), `${((100 * time) / whole).toFixed(1)}%`];
  return [
    `${ms(whole)} ms for each of ${recording.actions} actions, with the profiler on.`,
    table(['Package', 'ms', 'Share'], ranked(packages).map(cells)),
    table(
      ['Function', 'Self, ms', 'Share', 'With callees, ms'],
      ranked(self).map((entry) => [...cells(entry), ms(total.get(entry[0]))]),
    ),
  ].join('\n\n');
}

/** Prints where one step spends its time, and saves the whole profile for DevTools. */
export async function printProfile(open, contender, step, size, rounds) {
  const tab = await open(contender);
  const recording = await record(tab, step, size, rounds);
  await tab.close();
  const file = inBench(`dist/${contender.replace('/', '-')}-${step}-${size}.cpuprofile`);
  writeFileSync(file, JSON.stringify(recording.profile));
  console.log(`### ${contender}, ${step}, ${size}\n\n${summarise(recording)}\n\nSaved ${file}\n`);
}

/** Profiles a step of the hidden form, in an unminified build. */
export async function profileStep({ profile: { contender, step }, sizes = [1000], rounds = 5, timeout }) {
  if (!FORMS.includes(contender)) throw new Error(`--profile takes one of these forms: ${FORMS.join(', ')}.`);
  await withBrowser({ timeout, readable: true }, async ({ open }) => {
    for (const size of sizes) await printProfile(open, contender, step, size, rounds);
  });
}
