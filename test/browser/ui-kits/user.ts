import type { ElementHandle, Page } from 'puppeteer-core';
import { axeFindings } from '../browser.js';

const CONTROLS = 'input,select,textarea,button,[role=combobox],[role=radiogroup]';

/** Drives any set of controls by roles and accessible names alone. */
export function userOf(page: Page) {
  async function find(name: string) {
    // MUI's styles write a button's name in capitals, and those of Ant Design end a label with a no-break space.
    for (const spelling of [name, name.toUpperCase(), `${name} \u00a0`]) {
      for (const element of await page.$$(`::-p-aria([name="${spelling}"])`)) {
        if (await element.evaluate((each, selector) => each.matches(selector), CONTROLS)) return element;
      }
    }
    const names = JSON.stringify(await page.accessibility.snapshot()).match(/(?<="name":)".*?"/g);
    throw new Error(`No control is named "${name}". The page has ${names.join(', ')}.`);
  }

  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  /** Popups move and colours fade, and neither a click nor axe may meet them half-way. */
  const settle = () =>
    page.evaluate(async () => {
      const frame = () => new Promise(requestAnimationFrame);
      for (let calm = 0; calm < 3; await frame()) {
        const running = document
          .getAnimations()
          .filter((each) => each.playState === 'running' && each.effect.getTiming().iterations < 2);
        for (const animation of running) animation.finish();
        calm = running.length ? 0 : calm + 1;
      }
    });

  /** The backdrop of a popup that has closed stays for a moment, and would take a click that is meant for the form. */
  async function clickOn(element: ElementHandle) {
    const isUncovered = (target: Element) => {
      target.scrollIntoView({ block: 'nearest' });
      const { x, y, width, height } = target.getBoundingClientRect();
      const form = target.closest('form');
      return !form || form.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    };
    await page.waitForFunction(isUncovered, { timeout: 10_000 }, element);
    await element.click();
    await settle();
  }

  const click = async (name: string) => clickOn(await find(name));

  /** Clicks the last thing on the screen that has a role, or is a button or a cell, and shows this text. */
  async function pick(selector: string, text: string) {
    const shown = await page.waitForFunction(
      (selector, text) =>
        [...document.querySelectorAll(selector)].findLast(
          (each) => each.checkVisibility() && each.textContent.replace(/\s/g, ' ') === text,
        ),
      { timeout: 10_000 },
      selector,
      text,
    );
    await settle();
    await clickOn(shown);
  }

  async function type(name: string, text: string) {
    await (await find(name)).evaluate((input) => (input.focus(), input.select()));
    await (text ? page.keyboard.sendCharacter(text) : press('Backspace'));
  }

  const leave = () => page.evaluate(() => document.activeElement.blur());

  return {
    find,
    press,
    settle,
    click,
    pick,
    type,
    leave,
    async show(form, props = {}) {
      await page.mouse.move(0, 0);
      await page.evaluate((form, props) => window.show(form, props), form, {
        ...props,
        options: { locale: 'en-US', ...props.options },
      });
    },
    async enter(name: string, text: string) {
      await type(name, text);
      await leave();
    },
    async choose(name: string, option: string) {
      const control = await find(name);
      const value = await control.evaluate(
        (select, option) => [...(select.options ?? [])].find(({ text }) => text === option)?.value,
        option,
      );
      if (value) return void (await control.select(value));
      // To MUI a slow click is a drag, which chooses whatever option opens under the pointer.
      await control.focus();
      await press('ArrowDown');
      await pick('[role=option]', option);
      await leave();
      await settle();
    },
    text: async (name: string) => (await find(name)).evaluate((input) => input.value),
    /** What a screen reader says after the label. */
    state: async (name: string) =>
      (await find(name)).evaluate((control) => ({
        isInvalid: control.ariaInvalid === 'true',
        notes: (control.getAttribute('aria-describedby')?.split(' ') ?? [])
          .flatMap((id) => document.getElementById(id).innerText.split('\n'))
          .filter(Boolean),
      })),
    hasFocus: async (name: string) =>
      (await find(name)).evaluate((control) => control.contains(document.activeElement)),
    /** All that the form shows: its text, what is typed and chosen, and which boxes are ticked. */
    screen: () =>
      page.$eval('form', (form) => [
        form.innerText,
        ...[...form.querySelectorAll('input:not([aria-hidden]),select:not([aria-hidden]),textarea,[aria-checked]')].map(
          (each) => each.ariaChecked ?? (/checkbox|radio/.test(each.type) ? each.checked : each.value),
        ),
      ]),
    sent: async () =>
      JSON.parse(
        await page.evaluate('JSON.stringify(probe.sent, (_, each) => (each instanceof File ? each.name : each))'),
      ),
    /** Gives the markup of those of some elements that React renders during `work`. A render leaves new props on an element. */
    async rendered(selector: string, work: () => Promise<unknown>) {
      await settle();
      const findRendered = await page.evaluateHandle((selector) => {
        const elements = [...document.querySelectorAll(selector)];
        const key = Object.keys(elements[0]).find((name) => name.startsWith('__reactProps'));
        const before = elements.map((element) => element[key]);
        return () => elements.filter((element, index) => element.isConnected && element[key] !== before[index]);
      }, selector);
      await work();
      return findRendered.evaluate((find) => find().map((element) => element.cloneNode().outerHTML));
    },
    async faults() {
      await settle();
      return axeFindings(page);
    },
  };
}
