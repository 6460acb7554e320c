import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { inBench, inProject } from './locations.mjs';

function npm(command, cwd) {
  console.error(`npm ${command}`);
  const { status, stdout, stderr } = spawnSync(`npm ${command}`, { cwd, shell: true, encoding: 'utf8' });
  if (status !== 0) throw new Error(`npm ${command} failed in ${cwd}:\n${stdout}${stderr}`);
}

function installPeers() {
  const lockfile = inBench('package-lock.json');
  const installed = inBench('node_modules/.installed-lock.json');
  if (existsSync(installed) && readFileSync(installed).equals(readFileSync(lockfile))) return;
  npm('ci --ignore-scripts --no-audit --no-fund', inBench());
  cpSync(lockfile, installed);
}

/** Installs the peers and a fresh build. The build is copied, as a link would lead to the project's own React. */
export function prepare({ build }) {
  installPeers();
  const copy = inBench('node_modules/bound-form');
  if (!build && existsSync(copy)) return;
  npm('run build', inProject());
  rmSync(copy, { recursive: true, force: true });
  for (const name of ['dist', 'package.json']) cpSync(inProject(name), `${copy}/${name}`, { recursive: true });
}
