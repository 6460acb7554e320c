import { expect } from 'vitest';
import { withEachBinding } from './fixtures.js';

const initial = { name: 'Ann', price: '1234.5', due: '2026-03-04', notes: 'a\nb', seats: 2, member: true, days: [1] };

// The server's default locale is English and the browser's is German. A hydration warning fails any test.
withEachBinding((test) => {
  test("the HTML has the values, and hydration shows them in the browser's locale", async ({ open, tab }) => {
    await open('controls', { initial }, '/rendered');
    const texts = () => Promise.all(['name', 'price', 'due', 'notes', 'seats'].map(tab.text));
    expect(await texts()).toEqual(['Ann', '1234.5', '03/04/2026', 'a\nb', '2']);
    await tab.hydrate();
    await expect.poll(texts).toEqual(['Ann', '1234,5', '04.03.2026', 'a\nb', '2']);
    expect(await tab.value()).toMatchObject(initial);
    expect(await tab.page.evaluate('probe.form.getState().dirty')).toBe(false);
  });

  test('what was entered before hydration is kept and assigned', async ({ open, tab }) => {
    await open('controls', { initial }, '/rendered');
    await tab.type('name', 'Bea');
    await tab.type('notes', 'early');
    await tab.click('agreed');
    await tab.press('Tab', 'ArrowDown');
    await tab.click('[name=member][value=false]');
    await tab.click('[name=days][value="1"]');
    await tab.click('[name=days][value="2"]');
    await tab.click('[name=days][value="3"]');
    await tab.hydrate();
    await expect
      .poll(tab.value)
      .toMatchObject({ name: 'Bea', notes: 'early', agreed: true, seats: 3, member: false, days: [2, 3] });
    expect(await Promise.all(['name', 'notes', 'seats'].map(tab.text))).toEqual(['Bea', 'early', '3']);
    const checked = await tab.page.$$eval('input:checked', (boxes) =>
      boxes.map(({ name, value }) => (name === 'agreed' ? name : `${name}=${value}`)),
    );
    expect(checked).toEqual(['agreed', 'member=false', 'days=2', 'days=3']);
  });

  test('typing goes on through hydration, with the caret where it was', async ({ open, tab }) => {
    await open('controls', { initial }, '/rendered');
    await tab.type('name', 'Ba');
    await tab.press('ArrowLeft');
    await tab.hydrate();
    await tab.press('e', 'Tab');
    expect([await tab.text('name'), (await tab.value()).name]).toEqual(['Bea', 'Bea']);
  });

  test("a date that was edited in the server's format is read in that format", async ({ open, tab }) => {
    await open('controls', { initial }, '/rendered');
    await tab.enter('due', '03/05/2026');
    await tab.hydrate();
    await expect.poll(() => tab.text('due')).toBe('05.03.2026');
    expect((await tab.value()).due).toBe('2026-03-05');
  });

  test('bad text from before hydration stays, with its error', async ({ open, tab }) => {
    await open('controls', { initial }, '/rendered');
    await tab.enter('due', 'yesterday');
    await tab.hydrate();
    await expect.poll(() => tab.error('due')).toMatch(/date/);
    expect([await tab.text('due'), (await tab.value()).due]).toEqual(['yesterday', '2026-03-04']);
  });
});
