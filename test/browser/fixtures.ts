import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { test as base, describe, expect } from 'vitest';
import { launch } from './browser.js';
import { App } from './pages/app.js';
import { bundle, pageOf, serve } from './site.js';
import { tabOf } from './tab.js';
import { launchWebKitPage } from './webkit/page.js';

const BROWSERS = ['chromium', 'firefox', 'webkit'];

function answer({ pathname, searchParams }) {
  const props = JSON.parse(searchParams.get('props'));
  return { body: pageOf(pathname === '/rendered' ? renderToString(createElement(App, props)) : '') };
}

async function startPage(browser) {
  if (browser === 'webkit') return launchWebKitPage();
  // German, so that whatever takes the server's English for the user's locale shows.
  const page = await (await launch(browser, 'de-DE')).newPage();
  await page.evaluateOnNewDocument(() =>
    addEventListener('securitypolicyviolation', (event) => console.error(`Refused: ${event.violatedDirective}`)),
  );
  return page;
}

/** A browser and a tab are slow to start, so all files share one of each kind. Each test loads a new document. */
const shared = base.extend({
  pages: [
    // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern
    async ({}, use) => {
      const started = new Map();
      await use((name) => started.get(name) ?? started.set(name, startPage(name)).get(name));
      for (const page of started.values()) await (await page).browser().close();
    },
    { scope: 'worker' },
  ],
  site: [
    // eslint-disable-next-line no-empty-pattern -- as above
    async ({}, use) => {
      const site = await serve(await bundle(new URL('pages/main.tsx', import.meta.url)), answer);
      await use(site);
      site.close();
    },
    { scope: 'worker' },
  ],
});

/** The refusal of a post is logged by the browser, and is no fault of the page. */
const isComplaint = (message) => /^(error|warn)/.test(message.type()) && !/status of 4(00|22)/.test(message.text());

/** Extending a test makes its worker's fixtures anew, so there is one test, which reads its suite's `meta`. */
const test = shared.extend({
  /** The test fails when its page throws, warns or breaks its Content Security Policy. */
  async tab({ pages, task }, use) {
    const page = await pages(task.meta.browser);
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => isComplaint(message) && complaints.push(message.text()));
    await use({ ...tabOf(page, task.meta.browser), complaints });
    page.removeAllListeners('pageerror').removeAllListeners('console');
    expect(complaints).toEqual([]);
  },
  /** Opens a form of `pages/app.tsx`. At `/rendered` it comes from the server, and waits for `hydrate()`. */
  async open({ tab, site, task }, use) {
    await use(async (form, options = {}, path = '/') => {
      const props = JSON.stringify({ form, binding: task.meta.binding, options });
      await tab.page.goto(`${site.origin}${path}?${new URLSearchParams({ props })}`);
    });
  },
});

/** Declares tests once for each browser. */
export function inEachBrowser(declare) {
  for (const browser of BROWSERS) describe(browser, { meta: { browser } }, () => declare(test));
}

/** Declares tests once for each browser and each way to bind an input. */
export function withEachBinding(declare, browsers = BROWSERS) {
  for (const browser of browsers) {
    for (const binding of ['<Input>', 'useField']) {
      describe(`${browser}, ${binding}`, { meta: { browser, binding } }, () => declare(test, browser, binding));
    }
  }
}
