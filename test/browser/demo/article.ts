import { expect, test } from 'vitest';
import { expectAccessible, open, output, page, see, user } from '../demo-setup.js';

const status = () => user.text('#save-status');

test('the article editor saves by itself, keeps refused text through a reload, and publishes by its own rules', async () => {
  const title = 'Seven mountains and rain on most days of the year';
  await open('Article editor');
  await user.enter('Title', title);
  expect(await user.description('Title')).toBe('Search results show only the first 40 characters');
  await see(status).toBe('All changes saved');

  await user.enter('Minutes to read', 'soon');
  await see(status).toBe('Not saved: a field needs your attention');
  await page.reload();
  await see(status).toBe('Your edits were restored. Not saved: a field needs your attention');
  expect([await user.value('Title'), await user.value('Minutes to read')]).toEqual([title, 'soon']);
  await expectAccessible();

  await user.enter('Minutes to read', '4');
  await user.click('Publish');
  await see(() => user.description('Text')).toBe('Write the text before you publish');
  await see(status).toBe('All changes saved');
  await user.type('Text', 'Bring a coat.');
  await user.click('Publish');
  await see(output).toBe(`Published “${title}”.`);
});
