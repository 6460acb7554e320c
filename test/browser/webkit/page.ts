import { Script } from 'node:vm';
import { startDriver } from './driver.js';
import { centreInView, failFetches, selectAll } from './in-page.js';
import { inputDevices } from './input.js';
import { pageEvents } from './prelude.js';
import { waitUntil } from './wait-until.js';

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
    await waitUntil('the page to load', () => valueOf(hasLoaded).catch(() => false));
  }

  /** A handle finds its element anew each time, by the code that it was given. */
  function handleOf(element: string) {
    const handle = {
      asElement: () => handle,
      evaluate: (run, ...args) => call(run, element, ...asCode(args)),
      focus: () => handle.evaluate((found) => found.focus()),
      clickablePoint: () => handle.evaluate(centreInView),
      click: () => handle.clickablePoint().then(({ x, y }) => mouse.click(x, y)),
      async uploadFile(...paths) {
        const [id] = Object.values(await execute(`return ${element}`));
        await post(`element/${id}/value`, { text: paths.join('\n') });
      },
    };
    return handle;
  }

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
    $: async (selector) => ((await valueOf(`${all(selector)}.length`)) ? handleOf(first(selector)) : null),
    $eval: (selector, run, ...args) => handleOf(first(selector)).evaluate(run, ...args),
    $$eval: (selector, run, ...args) => call(run, all(selector), ...asCode(args)),
    content: () => valueOf('document.documentElement.outerHTML'),
    focus: (selector) => handleOf(first(selector)).focus(),
    click: (selector) => handleOf(first(selector)).click(),
    locator: (selector) => ({ click: async () => (await page.waitForSelector(selector)).click() }),
    async waitForFunction(run, _options, ...args) {
      const result = typeof run === 'function' ? `(${run})(${asCode(args)})` : run;
      await waitUntil(result.slice(-200), () => valueOf(`Promise.resolve(${result}).then(Boolean)`));
      return handleOf(result);
    },
    async waitForSelector(selector, { hidden = false } = {}) {
      await page.waitForFunction(`${all(selector)}.some((each) => each.checkVisibility()) !== ${hidden}`);
      return handleOf(first(selector));
    },
    /** Sizes the window, which does not go below about 450 pixels. */
    setViewport: (size) => post('window/rect', size),
    setOfflineMode: (isOffline) => page.evaluate(failFetches, isOffline),
    waitForNavigation: () => loadedAfter(() => {}),
  });
  return page;
}
