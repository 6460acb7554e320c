import type { Page } from 'puppeteer-core';

/** How many keys fill each part of a native input, in American order. */
const PART_LENGTHS = { date: [2, 2, 4], time: [2, 2], 'datetime-local': [2, 2, 4, 2, 2] };

/** WebKit stays in a full part, where other browsers move on. */
function withMovesBetweenParts(keys: string, lengths: number[] = []): string[] {
  const [length, ...others] = lengths;
  if (!length || keys.length <= length) return [...keys];
  return [...keys.slice(0, length), 'ArrowRight', ...withMovesBetweenParts(keys.slice(length), others)];
}

/** Drives a form as a person does. An input goes by its name, or by a selector that starts with `[` or `#`. */
export function tabOf(page: Page, browser = 'chromium') {
  const at = (name: string): string => (/^[[#]/.test(name) ? name : `:is([name="${name}"], [name^="${name};"])`);
  const button = (name: string): string => `button::-p-text(${name})`;
  const read = (name: string, property: string) => page.$eval(at(name), (input, key) => input[key], property);

  async function press(...keys): Promise<void> {
    for (const key of keys) await page.keyboard.press(key);
  }

  /** Replaces an input's text, and stays in it. */
  async function type(name: string, text: string): Promise<void> {
    await page.click(at(name));
    await page.keyboard.down('Control');
    await press('a');
    await page.keyboard.up('Control');
    await (text ? page.keyboard.type(text) : press('Backspace'));
  }

  return {
    page,
    press,
    type,
    read,
    /** The same as `type`, and leaves the input. */
    async enter(name: string, text: string): Promise<void> {
      await type(name, text);
      await press('Tab');
    },
    /** Types into a native date or time input, from its first part. */
    async typeParts(name: string, keys: string): Promise<void> {
      await page.focus(at(name));
      const lengths = browser === 'webkit' ? PART_LENGTHS[await read(name, 'type')] : [];
      for (const key of withMovesBetweenParts(keys, lengths)) await press(key === '\t' ? 'Tab' : key);
    },
    /** Hydrates a page that came from the server. */
    hydrate: () => page.evaluate('hydrate()'),
    click: (name: string) => page.click(at(name)),
    push: (name: string) => page.click(button(name)),
    upload: async (name: string, ...paths: string[]) => (await page.$(at(name))).uploadFile(...paths),
    centreOf: async (name: string) => (await page.$(button(name))).clickablePoint(),
    text: (name: string) => read(name, 'value'),
    /** The error as a screen reader finds it: what describes an invalid input. */
    error: (name: string) =>
      page.$eval(at(name), (input) =>
        input.getAttribute('aria-invalid') === 'true'
          ? document.getElementById(input.getAttribute('aria-describedby'))?.textContent
          : '',
      ),
    summary: () => page.$$eval('[role=alert] li', (items) => items.map((item) => item.textContent)),
    focused: () => page.evaluate(() => document.activeElement.name || document.activeElement.role),
    /** The domain's value, and what `onSubmit` got, as JSON shows them. */
    value: async () => JSON.parse(await page.evaluate('probe.json(probe.form.getValue())')),
    sent: async () => JSON.parse(await page.evaluate('probe.json(probe.sent)')),
  };
}
