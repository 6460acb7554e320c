// The entry of `npm run bench`. README.md in this folder lists the parts and options.
import { readOptions } from './options.mjs';
import { prepare } from './prepare.mjs';
import { partTables } from './report/tables.mjs';
import { targetTable } from './report/targets.mjs';
import { describeMachine, saveResult } from './results.mjs';

// Loaded on demand, because they import what `prepare` installs.
const parts = {
  forms: async (options) => (await import('./forms/measure.mjs')).measureSteps(options),
  visible: async (options) => (await import('./visible/measure.mjs')).measureVisible(options),
  growth: async (options) => (await import('./forms/measure.mjs')).measureGrowth(options),
  virtual: async (options) => (await import('./forms/measure.mjs')).measureVirtual(options),
  retention: async (options) => (await import('./forms/measure.mjs')).measureRetention(options),
  headless: async (options) => (await import('./headless.mjs')).measureHeadless(options),
  validate: async (options) => (await import('./validate/measure.mjs')).measureValidators(options),
  types: async (options) => (await import('./types/measure.mjs')).measureTypes(options),
  size: async (options) => (await import('./size/measure.mjs')).measureSizes(options),
  java: async () => (await import('./java-part.mjs')).measureJava(),
};

async function runParts(options) {
  const results = {};
  for (const name of options.parts) {
    const start = performance.now();
    const rows = await parts[name](options);
    if (rows.length === 0) continue;
    results[name] = { machine: describeMachine(), date: new Date().toISOString(), rows };
    saveResult(name, results[name]);
    console.error(`${name} took ${Math.round((performance.now() - start) / 1000)} s`);
    console.log(`${partTables(name, results[name])}\n`);
  }
  if (Object.keys(results).length === 0) throw new Error('None of these parts has any of these contenders.');
  console.log(targetTable(results));
}

process.env.NODE_ENV = 'production';
const options = readOptions(Object.keys(parts));
prepare(options);
if (!options.profile) await runParts(options);
else if (`${options.parts}` === 'visible') await (await import('./visible/measure.mjs')).profileVisible(options);
else await (await import('./forms/profile.mjs')).profileStep(options);
