import { Script } from 'node:vm';
import { vi } from 'vitest';
import { startDriver } from './driver.js';
import { inputDevices } from './input.js';
import { pageEvents } from './prelude.js';

/** Runs in the page. A selector may end in Puppeteer's `::-p-text()`. */
function selectAll(selector) {
  const [, css, text = ''] = /^(.*?)(?:::-p-text\((.*)\))?$/s.exec(selector);
  return [...document.querySelectorAll(css)].filter((element) => element.textContent.includes(text));
}

/** Runs in the page. */
function centreInView(element) {
  element.scrollIntoViewIfNeeded();
  const { x, y, width, height } = element.getClientRects()[0];
  return { x: x + width / 2, y: y + height / 2 };
}

function isExpression(code: string): boolean {
  try {
    return !!new Script(`(${code})`);
  } catch {
    return false;
  }
}

const all = (selector) => `(${selectAll})(${JSON.stringify(selector)})`;
const first = (selector) =>
  `(${all(selector)}[0] ?? (() => { throw new Error(${JSON.stringify(`Nothing matches ${selector}`)}) })())`;
const asCode = (args) => args.map((arg) => JSON.stringify(arg) ?? 'undefined');
const waitUntil = (isDone) => vi.waitUntil(isDone, { timeout: 15_000, interval: 20 });

/** Starts WebKit, and gives the part of Puppeteer's `Page` that the tests use. Puppeteer cannot drive WebKit. */
export async function launchWebKitPage() {
  const driver = await startDriver();
  let session = await driver.openSession();
  let timeZone;

  const post = (command, body) => session.post(command, body);
  const { keyboard, mouse } = inputDevices(post);
  const execute = (script) => post('execute/sync', { script, args: [] });
  // As JSON, in which `undefined` stays apart from `null`.
  const valueOf = async (code) =>
    JSON.parse(await execute(`return (async () => JSON.stringify({ value: await (${code}) }))()`)).value;
  const call = (run, ...args) => valueOf(`(${run})(${args})`);

  /** The driver answers before a large script has run. */
  async function loadedAfter(navigate) {
    const start = await valueOf('performance.timeOrigin');
    await navigate();
    const hasLoaded = `performance.timeOrigin !== ${start} && document.readyState === 'complete'`;
    // A script that the navigation cuts short fails.
    await waitUntil(() => valueOf(hasLoaded).catch(() => false));
  }

  const handleOf = (selector) => ({
    clickablePoint: () => call(centreInView, first(selector)),
    async uploadFile(...paths) {
      const [id] = Object.values(await execute(`return ${first(selector)}`));
      await post(`element/${id}/value`, { text: paths.join('\n') });
    },
  });

  const page = Object.assign(pageEvents, {
    keyboard,
    mouse,
    browser: () => ({ close: () => session.close().finally(driver.stop) }),
    /** Takes effect at the next `goto`, since WebKit reads its time zone when it starts. */
    emulateTimezone: async (zone) => void (timeZone = zone),
    async goto(url) {
      if (session.timeZone !== timeZone) {
        await session.close();
        session = await driver.openSession(timeZone);
      }
      await loadedAfter(() => post('url', { url }));
    },
    reload: () => loadedAfter(() => post('refresh')),
    evaluate(code, ...args) {
      if (typeof code === 'function') return call(code, ...asCode(args));
      return isExpression(code) ? valueOf(code) : execute(code);
    },
    $: async (selector) => ((await valueOf(`${all(selector)}.length`)) ? handleOf(selector) : null),
    $eval: (selector, run, ...args) => call(run, first(selector), ...asCode(args)),
    $$eval: (selector, run, ...args) => call(run, all(selector), ...asCode(args)),
    focus: (selector) => page.$eval(selector, (element) => element.focus()),
    async click(selector) {
      const { x, y } = await handleOf(selector).clickablePoint();
      await mouse.click(x, y);
    },
    locator: (selector) => ({ click: () => page.waitForSelector(selector).then(() => page.click(selector)) }),
    waitForFunction: (run, _options, ...args) => waitUntil(() => page.evaluate(run, ...args)),
    waitForSelector: (selector, { hidden = false } = {}) =>
      waitUntil(
        async () => hidden !== (await page.$$eval(selector, (all) => all.some((each) => each.checkVisibility()))),
      ),
    waitForNavigation: () => loadedAfter(() => {}),
  });
  return page;
}
