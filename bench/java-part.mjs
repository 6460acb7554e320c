import { spawnSync } from 'node:child_process';
import { inBench } from './locations.mjs';

/** Runs the benchmark of the Java reader, which judges its own targets, and keeps what it prints. */
export function measureJava() {
  const { status, stdout, stderr } = spawnSync(process.execPath, [inBench('java-sources.mjs')], { encoding: 'utf8' });
  if (status !== 0 && !stdout.includes('MISSED')) throw new Error(`java-sources.mjs failed:\n${stderr}`);
  return [{ output: stdout.trimEnd() }];
}
