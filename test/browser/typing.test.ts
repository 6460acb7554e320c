import { expect } from 'vitest';
import { withEachBinding } from './fixtures.js';

withEachBinding((test) => {
  test('a half-typed number stays as typed until blur, while the parent renders', async ({ open, tab }) => {
    await open('texts', { locale: 'en-US', commitOn: 'change' });
    await tab.click('amount');
    for (const text of ['-', '-1', '-1.', '-1.0']) {
      await tab.press(text.at(-1));
      expect([await tab.text('amount'), await tab.read('amount', 'selectionStart')]).toEqual([text, text.length]);
    }
    expect(await tab.value()).toMatchObject({ amount: -1 });
    await tab.press('Tab');
    expect(await tab.text('amount')).toBe('-1');
  });

  test('the caret stays in the middle of a text, as an error comes and goes', async ({ open, tab }) => {
    await open('texts', { commitOn: 'change', validateOn: 'change' });
    const state = async () => [await tab.text('amount'), await tab.read('amount', 'selectionStart')];
    await tab.type('amount', '1,50');
    await tab.press('Home', 'ArrowRight', '2', 'x');
    expect(await state()).toEqual(['12x,50', 3]);
    expect(await tab.error('amount')).toMatch(/number/);
    await tab.press('Backspace', '3');
    expect(await state()).toEqual(['123,50', 3]);
    expect(await tab.error('amount')).toBe('');
    expect(await tab.value()).toMatchObject({ amount: 123.5 });
  });

  test('Enter takes the text that is being typed', async ({ open, tab }) => {
    await open('texts', { initial: { age: 30 } });
    await tab.type('age', '17');
    await tab.press('Enter');
    expect(await tab.error('age')).toBe('must be greater than or equal to 18');
    await tab.press('Backspace', '9', 'Enter');
    expect(await tab.sent()).toMatchObject([{ age: 19 }]);
  });
});

// Only Chromium lets a test drive an input method and autofill.
withEachBinding(
  (test) => {
    async function inputMethod({ page }) {
      const session = await page.createCDPSession();
      const enter = { key: 'Enter', code: 'Enter', windowsVirtualKeyCode: 13 };
      return {
        compose: (text) =>
          session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length }),
        confirm: (text) => session.send('Input.insertText', { text }),
        pressEnter: (keyCode = 13) =>
          session.send('Input.dispatchKeyEvent', {
            ...enter,
            type: 'keyDown',
            text: '\r',
            windowsVirtualKeyCode: keyCode,
          }),
      };
    }

    test('text is neither parsed nor rewritten while it is composed', async ({ open, tab }) => {
      await open('texts', { locale: 'ja', commitOn: 'change', validateOn: 'change', initial: { age: 30 } });
      const ime = await inputMethod(tab);
      await tab.page.focus('[name=age]');
      await tab.page.$eval('[name=age]', (input) => input.select());
      for (const text of ['に', 'にじゅう', '２０']) {
        await ime.compose(text);
        expect([await tab.text('age'), await tab.error('age'), (await tab.value()).age]).toEqual([text, '', 30]);
      }
      await ime.confirm('２０');
      expect([await tab.text('age'), (await tab.value()).age]).toEqual(['２０', 20]);
    });

    test('the Enter that confirms a composition does not submit, and the next one does', async ({ open, tab }) => {
      await open('texts');
      const ime = await inputMethod(tab);
      await tab.click('name');
      await ime.compose('やまだ');
      await ime.pressEnter();
      await ime.confirm('山田');
      // Safari's order: the composition ends first, and the key has the code 229.
      await ime.pressEnter(229);
      expect(await tab.sent()).toEqual([]);
      await ime.pressEnter();
      expect(await tab.sent()).toMatchObject([{ name: '山田' }]);
    });

    test('a click on Save in the middle of a composition sends its text', async ({ open, tab }) => {
      await open('texts');
      await tab.click('name');
      await (await inputMethod(tab)).compose('한글');
      await tab.push('Save');
      expect(await tab.sent()).toMatchObject([{ name: '한글' }]);
    });

    test('autofill is converted, checked and assigned, in inputs that the user never entered', async ({
      open,
      tab,
    }) => {
      await open('card');
      const creditCard = {
        number: '4444444444444444',
        name: 'Ann Example',
        expiryMonth: '04',
        expiryYear: '2099',
        cvc: '123',
      };
      await (await tab.page.$('[name=number]')).autofill({ creditCard });
      await expect.poll(tab.value).toMatchObject({ number: '4444444444444444', month: 4, year: 2099 });
      expect([await tab.text('holder'), await tab.error('holder')]).toEqual([
        'Ann Example',
        'size must be between 0 and 5',
      ]);
      expect((await tab.value()).holder ?? null).toBeNull();
    });
  },
  ['chromium'],
);
