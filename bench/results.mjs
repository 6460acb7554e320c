import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { inBench } from './locations.mjs';

const file = inBench('dist/results.json');

/** The hardware and Node version, in a line. */
export function describeMachine() {
  const memory = Math.round(totalmem() / 2 ** 30);
  const processor = cpus()[0]?.model.trim() ?? 'unknown processor';
  return `${processor}, ${availableParallelism()} cores, ${memory} GB, ${type()}, Node ${process.versions.node}`;
}

/** The latest result of each part that has been run. */
export const loadResults = () => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {});

/** Replaces a part whole, so that no table or ratio mixes the figures of two runs. */
export function saveResult(part, result) {
  mkdirSync(inBench('dist'), { recursive: true });
  writeFileSync(file, JSON.stringify({ ...loadResults(), [part]: result }, null, 2));
}
