import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { findProgram } from '../browser.js';
import { waitUntil } from './wait-until.js';

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** WebKitGTK has no headless mode. Xvfb picks a free display, and prints its number when it is ready. */
async function startDisplay() {
  const server = spawn(findProgram('xvfb'), ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1024x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
  return { server, name: `:${Number(number)}` };
}

/** Starts WebKit's WebDriver server on loopback. The caller stops it. */
export async function startDriver() {
  const [program, port, display] = [findProgram('webkit'), await freePort(), await startDisplay()];
  const env = {
    ...process.env,
    DISPLAY: display.name,
    GDK_BACKEND: 'x11',
    LC_ALL: 'C.UTF-8',
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  };
  const driver = spawn(program, ['--host=127.0.0.1', `--port=${port}`], { env, stdio: 'ignore' });
  // A browser ends with its display.
  const stop = () => [driver, display.server].forEach((child) => child.kill());
  process.once('exit', stop);

  async function send(method: string, path: string, body?: object) {
    const request = { method, body: JSON.stringify(body), signal: AbortSignal.timeout(60_000) };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, request);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit answers ${path.split('/').at(-1)} with ${value.error}: ${value.message}`);
    return value;
  }

  /** Opens the driver's own MiniBrowser, of which there is one at a time. */
  async function openSession(timeZone?: string) {
    const args = ['--automation', ...(timeZone ? [`--time-zone=${timeZone}`] : [])];
    const capabilities = { alwaysMatch: { 'webkitgtk:browserOptions': { args } } };
    const path = `/session/${(await send('POST', '/session', { capabilities })).sessionId}`;
    return {
      timeZone,
      post: (command: string, body = {}) => send('POST', `${path}/${command}`, body),
      close: () => send('DELETE', path),
    };
  }

  await waitUntil(program, () => send('GET', '/status').catch(() => false));
  return { openSession, stop };
}
