import { afterAll, beforeAll, expect } from 'vitest';
import { casesOf } from '../conformance/recorded.js';
import { inEachBrowser } from './fixtures.js';
import { bundle, serve } from './site.js';

let site;
beforeAll(async () => {
  site = await serve(await bundle(new URL('pages/patterns-main.ts', import.meta.url)));
});
afterAll(() => site?.close());

inEachBrowser((test) => {
  test('every recorded pattern matches as in Java', async ({ tab }) => {
    const cases = casesOf('patterns');
    await tab.page.goto(site.origin);
    // As JSON, which carries a lone surrogate whole.
    const verdicts = await tab.page.evaluate((json) => JSON.parse(json).map(tryPattern), JSON.stringify(cases));
    expect(cases.length).toBeGreaterThan(400);
    expect(cases.map(({ id }, index) => [id, verdicts[index]])).toEqual(cases.map(({ id, matches }) => [id, matches]));
  });
});
