import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { axeFindings } from './browser.js';
import { inEachBrowser, withEachBinding } from './fixtures.js';

const folder = mkdtempSync(join(tmpdir(), 'bound-form-files-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const letter = saved('letter.pdf', '%PDF-1.7\n');
const note = saved('note.txt', 'Hello');

withEachBinding((test) => {
  test('choices are assigned at once, in the types of their properties', async ({ open, tab }) => {
    await open('controls');
    await tab.click('agreed');
    await tab.press('Tab', 'ArrowDown', 'ArrowDown');
    expect(await tab.value()).toMatchObject({ agreed: true, seats: 3 });
    await tab.click('[name=member][value=true]');
    await tab.press('ArrowDown');
    expect(await tab.value()).toMatchObject({ member: false });
    await tab.click('[name=days][value="3"]');
    await tab.click('[name=days][value="1"]');
    await tab.click('[name=colours] :first-child');
    await tab.page.keyboard.down('Control');
    await tab.click('[name=colours] :last-child');
    await tab.page.keyboard.up('Control');
    expect(await tab.value()).toMatchObject({ days: [1, 3], colours: ['red', 'blue'] });
  });

  test('axe finds nothing on a form with every control, before and after a refused submit', async ({ open, tab }) => {
    await open('controls');
    expect(await axeFindings(tab.page)).toEqual([]);
    await tab.push('Save');
    expect(await tab.summary()).toHaveLength(12);
    expect(await axeFindings(tab.page)).toEqual([]);
  });

  test('a refused submit focuses the summary, whose links lead to the inputs', async ({ open, tab }) => {
    await open('controls');
    await tab.push('Save');
    expect(await tab.focused()).toBe('alert');
    expect((await tab.summary()).slice(4, 7)).toEqual([
      'Agreed: must be true',
      'Seats: must not be null',
      'Member: must not be null',
    ]);
    await tab.press('Tab', 'Tab', 'Enter');
    expect(await tab.focused()).toBe('price');
  });

  test('no file is null, a chosen one is not copied, and Cancel clears the control', async ({ open, tab }) => {
    await open('files');
    await tab.push('Save');
    expect(await tab.sent()).toEqual([{ letter: null, extras: [] }]);
    await tab.upload('letter', letter);
    await tab.upload('extras', letter, note);
    await expect.poll(tab.value).toEqual({ letter: 'letter.pdf, 9 B', extras: ['letter.pdf, 9 B', 'note.txt, 5 B'] });
    expect(await tab.page.$eval('[name=letter]', ({ files }) => files[0] === probe.form.getValue().letter)).toBe(true);
    await tab.push('Cancel');
    expect([await tab.text('letter'), await tab.text('extras')]).toEqual(['', '']);
    expect(await tab.value()).toEqual({ letter: null, extras: [] });
  });

  test('a renamed file is refused by its content, and stays chosen', async ({ open, tab }) => {
    await open('files');
    await tab.upload('letter', saved('renamed.pdf', 'MZ, not a document'));
    await expect.poll(() => tab.error('letter')).toMatch(/pdf/i);
    await tab.push('Save');
    expect([await tab.sent(), await tab.text('letter')]).toEqual([[], expect.stringContaining('renamed.pdf')]);
    await tab.upload('letter', letter);
    await tab.push('Save');
    await expect.poll(tab.sent).toMatchObject([{ letter: 'letter.pdf, 9 B' }]);
  });
});

inEachBrowser((test) => {
  test('the policy of these pages is in force, and a breach is seen', async ({ open, tab }) => {
    await open('texts');
    await tab.page.evaluate(() =>
      document.head.append(Object.assign(document.createElement('style'), { textContent: 'p{}' })),
    );
    await expect.poll(() => tab.complaints).toContainEqual(expect.stringMatching(/^Refused: style-src/));
    await tab.page.goto('about:blank');
    tab.complaints.length = 0;
  });
});
