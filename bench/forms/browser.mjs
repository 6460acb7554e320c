import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { build, preview } from 'vite';
import { inBench } from '../locations.mjs';

/** Where the built page goes. */
export const pageFolder = inBench('dist/page');

/** The size of the form on which each step runs once, untimed, so that the code is compiled. */
const WARM_UP_SIZE = 30;

/** A task that took longer than `--timeout`. */
export class TooSlow extends Error {}

function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  const program = process.env.CHROME_PATH ?? onPath.find((path) => existsSync(path));
  if (!program) throw new Error('Chromium is not on PATH. Install it, or set CHROME_PATH.');
  return program;
}

async function servePage(root, readable) {
  const config = {
    root,
    configFile: false,
    logLevel: 'error',
    resolve: { dedupe: ['react', 'react-dom', 'scheduler'] },
    oxc: { jsx: { runtime: 'automatic' } },
    build: { outDir: pageFolder, emptyOutDir: true, target: 'esnext', minify: !readable, sourcemap: readable },
  };
  await build(config);
  // An isolated page gets a clock with steps of 5 µs, not 100.
  const headers = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
  return preview({ ...config, preview: { host: '127.0.0.1', port: 0, headers } });
}

/** DOM nodes, unused shapes and compiled code each take several collections to go, so this waits for the last. */
async function collectedHeap(devtools) {
  const sizes = [];
  while (sizes.length < 4 || sizes.at(-3) - sizes.at(-1) > 1000) {
    await devtools.send('HeapProfiler.collectGarbage');
    sizes.push((await devtools.send('Runtime.getHeapUsage')).usedSize);
  }
  return sizes.at(-1);
}

/** A page in a process of its own, so that no contender inherits the heap or the compiled code of another. */
async function openTab(browser, url, contender, timeout) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  const devtools = await page.createCDPSession();
  const crash = new Promise((_, reject) => page.once('pageerror', reject).once('error', reject));
  crash.catch(() => {});
  await page.exposeFunction('collectedHeap', () => collectedHeap(devtools));
  await page.goto(url);

  async function run(task, size) {
    let timer;
    const limit = new Promise((_, reject) => {
      timer = setTimeout(() => reject(new TooSlow(`over ${timeout} s`)), timeout * 1000);
    });
    const work = page.evaluate((...all) => window.bench.run(...all), contender, task, size);
    return Promise.race([work, crash, limit]).finally(() => clearTimeout(timer));
  }
  return { page, devtools, run, warmUp: (task) => run(task, WARM_UP_SIZE), close: () => context.close() };
}

/** Builds the page for production, serves it on loopback, and calls `work` with a way to open tabs on it. */
export async function withBrowser({ timeout, readable = false, root = inBench('forms/page') }, work) {
  const args = ['--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
  // Chromium refuses to start its sandbox as root.
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  const server = await servePage(root, readable);
  let browser;
  try {
    browser = await puppeteer.launch({ executablePath: findChromium(), args, protocolTimeout: 0 });
    const url = `http://127.0.0.1:${server.httpServer.address().port}/`;
    const open = (contender) => openTab(browser, url, contender, timeout);
    return await work({ open, version: await browser.version() });
  } finally {
    await browser?.close();
    await server.close();
  }
}
