import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { readText } from '../read-text.js';

const COMMANDS = {
  'pnpm-lock.yaml': 'pnpm add',
  'yarn.lock': 'yarn add',
  'bun.lock': 'bun add',
  'package-lock.json': 'npm install',
};

/** A folder and those above it, the nearest first. */
const upwardsFrom = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...upwardsFrom(dirname(folder))];

/** A manifest that cannot be read lists nothing, so every package is named. */
function listedIn(manifest: string | undefined): Set<string> {
  try {
    const text = readText(manifest!, () => {});
    const { dependencies, devDependencies } = JSON.parse(text) as Record<string, object>;
    return new Set(Object.keys({ ...dependencies, ...devDependencies }));
  } catch {
    return new Set();
  }
}

/** The command that installs those of some packages which the application around a folder lacks, if it lacks any. */
export function installCommand(packages: readonly string[], folder: string): string | undefined {
  const folders = upwardsFrom(resolve(folder));
  const listed = listedIn(folders.map((each) => join(each, 'package.json')).find(existsSync));
  const missing = packages.filter((each) => !listed.has(each.replace(/@\d+$/, '')));
  const [command = 'npm install'] = folders.flatMap((each) =>
    Object.entries(COMMANDS).flatMap(([lockfile, command]) => (existsSync(join(each, lockfile)) ? [command] : [])),
  );
  return missing.length ? `${command} ${missing.join(' ')}` : undefined;
}
