import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { test as base, describe, expect } from 'vitest';
import { launch } from './browser.js';
import { App } from './pages/app.js';
import { bundle, pageOf, serve } from './site.js';
import { tabOf } from './tab.js';

function answer({ pathname, searchParams }) {
  const props = JSON.parse(searchParams.get('props'));
  return { body: pageOf(pathname === '/rendered' ? renderToString(createElement(App, props)) : '') };
}

/** Starting a browser takes seconds, so all files share one of each. */
const shared = base.extend({
  browsers: [
    // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern
    async ({}, use) => {
      const started = new Map();
      // German, so that whatever takes the server's English for the user's locale shows.
      await use((name) => started.get(name) ?? started.set(name, launch(name, 'de-DE')).get(name));
      for (const browser of started.values()) await (await browser).close();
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

function testIn(browser, binding) {
  return shared.extend({
    /** A new tab. The test fails when its page throws, warns or breaks its Content Security Policy. */
    async tab({ browsers }, use) {
      const page = await (await browsers(browser)).newPage();
      const complaints = [];
      page.on('pageerror', (error) => complaints.push(error.message));
      page.on('console', (message) => isComplaint(message) && complaints.push(message.text()));
      await page.evaluateOnNewDocument(() =>
        addEventListener('securitypolicyviolation', (event) => console.error(`Refused: ${event.violatedDirective}`)),
      );
      await use({ ...tabOf(page), complaints });
      await page.close();
      expect(complaints).toEqual([]);
    },
    /** Opens a form of `pages/app.tsx`. At `/rendered` it comes from the server, and waits for `hydrate()`. */
    async open({ tab, site }, use) {
      await use(async (form, options = {}, path = '/') => {
        const props = JSON.stringify({ form, binding, options });
        await tab.page.goto(`${site.origin}${path}?${new URLSearchParams({ props })}`);
      });
    },
  });
}

/** Declares tests once for each browser. */
export function inEachBrowser(declare) {
  for (const browser of ['chromium', 'firefox']) describe(browser, () => declare(testIn(browser, '<Input>'), browser));
}

/** Declares tests once for each browser and each way to bind an input. */
export function withEachBinding(declare, browsers = ['chromium', 'firefox']) {
  for (const browser of browsers) {
    for (const binding of ['<Input>', 'useField']) {
      describe(`${browser}, ${binding}`, () => declare(testIn(browser, binding), browser, binding));
    }
  }
}
