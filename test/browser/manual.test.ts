import { readdirSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startDemo } from './demo-site.js';

let demo, page;
const complaints = [];
const see = (read) => expect.poll(read, { timeout: 30_000 });
const heading = () => page.evaluate(() => document.querySelector('.vp-doc h1')?.firstChild.textContent.trim());

beforeAll(async () => {
  ({ page } = demo = await startDemo());
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => /\[Vue warn/.test(message.text()) && complaints.push(message.text()));
  page.on('request', (request) => {
    if (/^http/.test(request.url()) && !request.url().startsWith(demo.url)) complaints.push(request.url());
  });
});
afterAll(() => demo?.close());

test('the demo leads to the manual, whose sidebar opens every page', async () => {
  await demo.user.click('Manual', 'link');
  await page.waitForSelector('.vp-doc h1', { timeout: 90_000 });
  expect(await heading()).toBe('The bound-form manual');
  const links = await page.$$eval('.VPSidebar a', (all) => all.map((link) => link.getAttribute('href')));
  const files = readdirSync('docs', { recursive: true }).filter((name) => /(?<!README)\.md$/.test(name));
  expect(links.toSorted()).toEqual(files.map((name) => `/manual/${name.replace(/md$/, 'html')}`).sort());

  for (const href of links) {
    const before = await heading();
    await page.$eval(`.VPSidebar a[href="${href}"]`, (link) => link.click());
    await see(async () => (await heading()) ?? before).not.toBe(before);
  }
  expect(complaints).toEqual([]);
});

test('a search finds a guide, whose example runs in the page', async () => {
  await page.click('.DocSearch-Button');
  await (await page.waitForSelector('#localsearch-input')).type('build a wizard');
  await page.waitForSelector('#localsearch-list a.selected[href*="guides/wizard"]');
  await page.keyboard.press('Enter');
  await see(heading).toBe('Build a wizard');

  const frame = await (await page.waitForSelector('iframe[title="Live example: Wizard"]')).contentFrame();
  await (await frame.waitForSelector('input[name=name]')).type('Ann\n');
  await frame.waitForSelector('input[name=email][aria-invalid]');
  expect(complaints).toEqual([]);
});
