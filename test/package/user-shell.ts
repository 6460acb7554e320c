import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

// A user's shell has none of this checkout's tools, and none of the test runner's settings.
const env = {
  ...process.env,
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter),
  NODE_ENV: undefined,
  NODE_PATH: undefined,
};

export const runIn = (cwd, command, ...args) =>
  promisify(execFile)(command, args, { cwd, env }).catch((error) => {
    // tsc and node:test say on stdout why they failed.
    error.message += error.stdout;
    throw error;
  });
