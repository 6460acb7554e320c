import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chosen } from '../contenders.mjs';
import { inBench, inProject } from '../locations.mjs';
import { SOURCES } from './forms.mjs';

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: 'es2022',
  module: 'preserve',
  jsx: 'react-jsx',
  types: [],
};

/** Compiles one form alone, against the declarations of the installed packages. */
function instantiations(name, source) {
  const folder = inBench('dist/types', name);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'form.tsx'), source);
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['form.tsx'] }));
  const command = [inProject('node_modules/typescript/bin/tsc'), '-p', folder, '--extendedDiagnostics'];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`${folder} does not compile:\n${stdout}${stderr}`);
  return Number(stdout.match(/^Instantiations:\s+(\d+)/m)[1]);
}

/** What it costs the compiler to check a wide form and a recursive one. The count is the same in every run. */
export const measureTypes = (options) =>
  chosen(options, Object.keys(SOURCES)).map((contender) => ({
    contender,
    wide: instantiations(`${contender}-wide`, SOURCES[contender].wide),
    recursive: instantiations(`${contender}-recursive`, SOURCES[contender].recursive),
  }));
