import { buffer } from 'node:stream/consumers';
import { parseFormData } from 'bound-form';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { afterAll, beforeAll, expect } from 'vitest';
import { axeFindings } from './browser.js';
import { withEachBinding } from './fixtures.js';
import { Order, OrderPage } from './pages/order.js';
import { bundle, pageOf, serve } from './site.js';

/** What only the server knows. */
function ownErrors({ customer, lines }) {
  const errors = lines.flatMap(({ quantity }, index) =>
    quantity > 5 ? [{ path: `lines[${index}].quantity`, message: 'only 5 are in stock' }] : [],
  );
  return customer === 'Debtor' ? [{ path: 'customer', message: 'has unpaid invoices' }, ...errors] : errors;
}

async function answer(url, request) {
  const binding = new URL(request.method === 'POST' ? request.headers.referer : url).searchParams.get('binding');
  const render = (props) => pageOf(renderToString(createElement(OrderPage, { binding, ...props })));
  if (request.method !== 'POST') return { body: render({ initial: { lines: [{}, {}] } }) };

  const headers = { 'Content-Type': request.headers['content-type'] };
  const posted = await new Response(await buffer(request), { headers }).formData();
  const { value, violations } = await parseFormData(Order, posted);
  const errors = [...violations, ...ownErrors(value)];
  if (!errors.length) return { type: 'text/plain', body: JSON.stringify(value) };
  if (request.headers.accept.includes('text/html')) {
    return { status: 422, body: render({ initial: value, initialErrors: errors }) };
  }
  const asSpring = errors.map(({ path, message }) => ({ field: path, defaultMessage: message }));
  return { status: 400, type: 'application/json', body: JSON.stringify({ status: 400, errors: asSpring }) };
}

let site;
beforeAll(async () => {
  site = await serve(await bundle(new URL('pages/order-main.tsx', import.meta.url)), answer);
});
afterAll(() => site?.close());

const typed = {
  customer: 'Debtor',
  due: '04.03.2026',
  'lines[0].quantity': '2',
  'lines[0].price': '1234,5',
  'lines[1].quantity': '9',
};
const corrections = { customer: 'Ann', 'lines[1].quantity': '5' };
const saved = {
  customer: 'Ann',
  due: '2026-03-04',
  lines: [
    { quantity: 2, price: '1234.5' },
    { quantity: 5, price: null },
  ],
};

async function fill(tab, texts) {
  for (const [name, text] of Object.entries(texts)) await tab.type(name, text);
}

const errors = (tab) => Promise.all(Object.keys(typed).map(tab.error));
const post = (tab) => Promise.all([tab.page.waitForNavigation(), tab.push('Save')]);

withEachBinding((test, browser, binding) => {
  const visit = (tab) => tab.page.goto(`${site.origin}/?${new URLSearchParams({ binding })}`);

  test("with JavaScript, a server's errors show on their fields until they are corrected", async ({ tab }) => {
    await visit(tab);
    await tab.hydrate();
    await fill(tab, typed);
    await tab.push('Save');
    await expect.poll(() => errors(tab)).toEqual(['has unpaid invoices', '', '', '', 'only 5 are in stock']);
    await expect.poll(tab.focused).toBe('alert');
    await fill(tab, corrections);
    await tab.push('Save');
    await expect.poll(tab.sent).toEqual([saved]);
    expect(await tab.summary()).toEqual([]);
  });

  // A driver cannot turn scripts off in Firefox or WebKit. There the page is simply never hydrated, so it has no handlers.
  test('without JavaScript, the form comes back with the posted text and the errors', async ({
    tab,
    onTestFinished,
  }) => {
    if (browser === 'chromium') {
      await tab.page.setJavaScriptEnabled(false);
      onTestFinished(() => tab.page.setJavaScriptEnabled(true));
    }
    const texts = { ...typed, due: '"><b>gestern', 'lines[0].quantity': '0' };
    await visit(tab);
    await fill(tab, texts);
    await post(tab);
    expect(await Promise.all(Object.keys(texts).map(tab.text))).toEqual(Object.values(texts));
    expect(await errors(tab)).toEqual([
      'has unpaid invoices',
      expect.stringMatching(/date.*\d\d\.\d\d\.\d{4}/),
      'must be greater than or equal to 1',
      '',
      'only 5 are in stock',
    ]);
    expect(await tab.summary()).toHaveLength(4);
    await fill(tab, { ...typed, ...corrections });
    await post(tab);
    expect(JSON.parse(await tab.page.$eval('pre', (text) => text.textContent))).toEqual(saved);
  });

  test('a form that came back with errors hydrates, and its bad text still refuses a submit', async ({ tab }) => {
    await visit(tab);
    await fill(tab, { ...typed, due: 'gestern' });
    await post(tab);
    const before = await errors(tab);
    expect(before.filter(Boolean)).toHaveLength(3);
    expect(await axeFindings(tab.page)).toEqual([]);
    await tab.hydrate();
    expect([await tab.text('due'), await errors(tab)]).toEqual(['gestern', before]);
    await fill(tab, corrections);
    await tab.push('Save');
    expect([await tab.text('due'), await errors(tab)]).toEqual(['gestern', ['', before[1], '', '', '']]);
    await tab.type('due', typed.due);
    await tab.push('Save');
    await expect.poll(tab.sent).toEqual([saved]);
  });
});
