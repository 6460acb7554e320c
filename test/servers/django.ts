import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

/** Debian's packages are for Debian's own Python, which need not be the first on PATH. */
const python = process.env['PYTHON_PATH'] || '/usr/bin/python3';

export async function startDjango() {
  const script = fileURLToPath(new URL('rest_server.py', import.meta.url));
  const server = spawn(python, [script], { stdio: ['ignore', 'pipe', 'inherit'] });
  const [port] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit').then(() => [])]);
  if (!port) throw new Error('Django did not start. Install python3-djangorestframework, or set PYTHON_PATH.');
  return { origin: `http://127.0.0.1:${Number(port)}`, close: () => server.kill() };
}
