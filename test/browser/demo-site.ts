import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'puppeteer-core';
import { createServer } from 'vite';
import { launch, type BrowserName } from './browser.js';
import { launchWebKitPage } from './webkit/page.js';
import { preludePlugin } from './webkit/prelude.js';

type DemoBrowser = BrowserName | 'webkit';

const openPage = async (browser?: DemoBrowser): Promise<Page> =>
  browser === 'webkit' ? launchWebKitPage() : (await launch(browser)).newPage();

/** Runs in the page. Scrolls to the button or link of that name, if there is one. */
function centreOfNamed(name: string, role: string) {
  const all = [...document.querySelectorAll(role === 'link' ? 'a' : role)];
  const element = all.find((each) => (each.ariaLabel ?? each.textContent) === name && each.checkVisibility());
  element?.scrollIntoView({ block: 'center', behavior: 'instant' });
  const box = element?.getClientRects()[0];
  return box && { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** What a person can do and see on the page. Inputs go by their label, or by their path. */
function visitorOf(page: Page, browser?: DemoBrowser) {
  const find = async (name: string) => {
    const found = await page.waitForFunction(
      (name) =>
        [...document.querySelectorAll<HTMLInputElement>('input, select, textarea')].find(
          (input) =>
            [input.name, input.ariaLabel].includes(name) || input.labels?.[0]?.innerText.trim().split('\n')[0] === name,
        ),
      {},
      name,
    );
    return found.asElement() as NonNullable<Awaited<ReturnType<typeof page.$<'input'>>>>;
  };
  const texts = (selector: string) =>
    page.evaluate((selector) => [...document.querySelectorAll(selector)].map((each) => each.textContent), selector);
  const selectAll = async (name: string) => {
    await (await find(name)).click();
    await page.keyboard.down('Control');
    // The command is for macOS, where the keys alone do nothing.
    await page.keyboard.press('a', { commands: ['SelectAll'] });
    await page.keyboard.up('Control');
  };
  const type = async (name: string, text: string) => {
    await selectAll(name);
    await (text ? page.keyboard.type(text) : page.keyboard.press('Backspace'));
  };
  return {
    find,
    texts,
    type,
    text: async (selector: string) => (await texts(selector)).join(''),
    /** Types over an input's text, and leaves it. */
    async enter(name: string, text: string) {
      await type(name, text);
      await page.keyboard.press('Tab');
    },
    async paste(name: string, text: string) {
      await selectAll(name);
      await page.evaluate((text) => document.execCommand('insertText', false, text), text);
    },
    /** Types where the focus is. `\t` is Tab and `\n` is Enter. */
    async keys(text: string) {
      for (const key of text) await (key === '\t' ? page.keyboard.press('Tab') : page.keyboard.type(key));
    },
    /** Picks an option by typing its start. */
    async choose(name: string, start: string) {
      await (await find(name)).focus();
      await page.keyboard.type(start);
    },
    async click(name: string, role = 'button') {
      // Firefox takes a second to search its accessibility tree, so there the text is tried first.
      const centre = browser === 'firefox' && (await page.evaluate(centreOfNamed, name, role));
      if (centre) return page.mouse.click(centre.x, centre.y);
      await (await page.waitForSelector(`::-p-aria([name="${name}"][role="${role}"])`))!.click();
    },
    value: async (name: string) => (await find(name)).evaluate((input) => input.value),
    /** What a screen reader says after the label: the hint, then the error. */
    description: async (name: string) =>
      (await find(name)).evaluate((input) =>
        (input.getAttribute('aria-describedby')?.split(' ') ?? [])
          .map((id) => document.getElementById(id)!.textContent)
          .join(' | '),
      ),
    focused: () =>
      page.evaluate(() => {
        const element = document.activeElement!;
        const named = ['name', 'aria-label', 'role'].find((name) => element.hasAttribute(name));
        return named ? element.getAttribute(named) : element.textContent;
      }),
  };
}

/** Starts the demo's own server on a free port, and a browser on it. The caller closes them. */
export async function startDemo(browserName?: DemoBrowser) {
  // A cache of its own leaves a running `npm run demo` alone.
  const cacheDir = mkdtempSync(join(tmpdir(), 'bound-form-demo-'));
  const server = await createServer({
    root: 'demo',
    cacheDir,
    logLevel: 'warn',
    plugins: browserName === 'webkit' ? [preludePlugin('en-US')] : [],
    server: { port: 0, hmr: false, watch: null },
  });
  const [page] = await Promise.all([openPage(browserName), server.listen()]);
  const url = server.resolvedUrls!.local[0]!;
  await page.setViewport({ width: 1360, height: 1100 });
  await page.goto(url, { timeout: 120_000 });
  return {
    url,
    page,
    user: visitorOf(page, browserName),
    async close() {
      await page.browser().close();
      await server.close();
      rmSync(cacheDir, { recursive: true, force: true });
    },
  };
}
