import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { axeFindings } from './browser.js';
import { inEachBrowser } from './fixtures.js';
import { bundle, pageOf, serve, STRICT_POLICY } from './site.js';

const pathTo = (path) => fileURLToPath(new URL(path, import.meta.url));
const packages = pathTo('ui-kits/node_modules');
/** Beside the kits, so that their imports resolve. */
const folder = pathTo('ui-kits/dist');

beforeAll(() => {
  if (!existsSync(packages)) throw new Error('The UI kits are not installed. Run: npm run install:peers');
  mkdirSync(folder, { recursive: true });
  const page = readFileSync(pathTo('../../docs/ui-kits.md'), 'utf8');
  const blocks = Object.fromEntries(
    [...page.matchAll(/^```tsx?\r?\n(?:\/\/ (\S+))?(.*?)^```/gms)].map((match) => match.slice(1)),
  );
  expect(Object.keys(blocks)).toEqual(['mui.tsx', 'radix.tsx', 'booking.tsx']);
  for (const kit of ['mui', 'radix']) {
    writeFileSync(join(folder, `${kit}.tsx`), blocks[`${kit}.tsx`]);
    writeFileSync(join(folder, `${kit}-booking.tsx`), blocks['booking.tsx'].replace('./mui', `./${kit}`));
  }
  const compilerOptions = { module: 'preserve' };
  const settings = { extends: pathTo('../../tsconfig.json'), compilerOptions, include: ['.'] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(settings));
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('the recipes compile under strict', () => {
  const tsc = [pathTo('../../node_modules/typescript/bin/tsc'), '-p', folder];
  expect(spawnSync(process.execPath, tsc, { encoding: 'utf8' })).toMatchObject({ stdout: '', status: 0 });
});

const SELECT = '[role=combobox]';

describe.each([
  ['mui', '[type=checkbox]'],
  ['radix', '[role=checkbox]'],
])('%s', (kit, checkbox) => {
  let site;
  beforeAll(async () => {
    const script = await bundle(new URL('pages/kit-main.tsx', import.meta.url), {
      booking: join(folder, `${kit}-booking.tsx`),
    });
    // Both kits write style elements.
    const policy = STRICT_POLICY.replace(/require-trusted.*/, "style-src 'unsafe-inline'");
    site = await serve(script, () => ({ policy, body: pageOf() }));
  });
  afterAll(() => site?.close());

  const hasFocus = (tab, selector) => () => tab.page.$eval(selector, (element) => element === document.activeElement);

  async function choose(tab, title) {
    await tab.click(SELECT);
    await tab.page.locator(`[role=option]::-p-text(${title})`).click();
    await tab.page.waitForSelector('[role=listbox]', { hidden: true });
    await expect.poll(hasFocus(tab, SELECT)).toBe(true);
  }

  inEachBrowser((test) => {
    test('each refused submit focuses the first error, and then typed values are sent', async ({ tab }) => {
      await tab.page.goto(site.origin);
      await tab.push('Book');
      const errors = () => Promise.all(['age', SELECT, checkbox].map(tab.error));
      expect(await errors()).toEqual(['must not be null', 'must not be null', 'must be true']);
      expect(await tab.focused()).toBe('age');
      // Colours fade in, and axe would measure them half-way.
      await tab.page.waitForFunction(
        () =>
          !document
            .getAnimations()
            .some((each) => each.effect.getTiming().iterations < 2 && each.playState === 'running'),
      );
      expect(await axeFindings(tab.page)).toEqual([]);

      await tab.page.keyboard.type('41');
      await tab.press('Enter');
      await expect.poll(hasFocus(tab, SELECT)).toBe(true);
      await choose(tab, 'Two');
      await tab.push('Book');
      await expect.poll(hasFocus(tab, checkbox)).toBe(true);
      await tab.press(' ');
      expect([await errors(), await tab.sent()]).toEqual([['', '', ''], []]);
      await tab.push('Book');
      expect(await tab.sent()).toEqual([{ age: 41, seats: 2, terms: true }]);
    });

    test('an error shows on blur, and Cancel empties every control', async ({ tab }) => {
      await tab.page.goto(site.origin);
      await tab.type('age', '17');
      expect(await tab.error('age')).toBe('');
      await tab.press('Tab');
      expect(await tab.error('age')).toBe('must be greater than or equal to 18');
      await choose(tab, 'One');
      await tab.click(checkbox);
      const screen = async () => [
        await tab.text('age'),
        (await tab.read(SELECT, 'textContent')).includes('One'),
        await tab.page.$eval(checkbox, (box) => box.checked ?? box.ariaChecked === 'true'),
      ];
      expect(await screen()).toEqual(['17', true, true]);
      await tab.push('Cancel');
      expect(await screen()).toEqual(['', false, false]);
      expect(await Promise.all(['age', SELECT, checkbox].map(tab.error))).toEqual(['', '', '']);
    });
  });
});
