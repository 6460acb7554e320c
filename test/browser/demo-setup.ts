// Importing this starts the demo. A test then also fails on a console error, or on a request to another host.
import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';
import { axeFindings } from './browser.js';
import { startDemo } from './demo-site.js';

const browser = inject('demoBrowser');
export let demo, page, user;
const complaints = [];

beforeAll(async () => {
  ({ page, user } = demo = await startDemo(browser));
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on(
    'request',
    (request) => /^http/.test(request.url()) && !request.url().startsWith(demo.url) && complaints.push(request.url()),
  );
  page.on('console', (message) => {
    const isMeant =
      /is left to the server|status of 422|ERR_INTERNET_DISCONNECTED|onSubmit \(TypeError: (Failed to fetch|NetworkError|Load failed)/.test(
        message.text(),
      );
    if (['error', 'warn'].includes(message.type()) && !isMeant) complaints.push(message.text());
  });
  await page.reload();
  await page.waitForSelector('nav');
  page.setDefaultTimeout?.(15_000);
});
afterEach(() => expect(complaints.splice(0)).toEqual([]));
afterAll(() => demo?.close());

export const see = (read) => expect.poll(read, { timeout: 15_000 });
export const summary = () => user.texts('.summary li');
export const output = () => user.text('output');
export const sent = async () => JSON.parse((await output()) || 'null');

/** Opens an example afresh, by way of another. */
export async function open(title) {
  for (const name of (await user.text('h1')) === title ? [title === 'Login' ? 'Wizard' : 'Login', title] : [title]) {
    await user.click(name, 'link');
    await see(() => user.text('h1')).toBe(name);
  }
}

/** Nothing sticks out of a phone. In Chromium, axe also finds nothing on a light desktop or a dark phone. */
export async function expectAccessible() {
  for (const [value, width] of [
    ['dark', 360],
    ['light', 1360],
  ]) {
    await page.setViewport({ width, height: 1100 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
    // Only Chromium's driver can change the colour scheme.
    if (browser !== 'chromium') continue;
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    expect(await axeFindings(page)).toEqual([]);
  }
}
