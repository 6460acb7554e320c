import react from '@vitejs/plugin-react';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { sourceAlias } from '../../source-alias.ts';
import { launch } from './browser.js';
import { tabOf } from './tab.js';

const project = fileURLToPath(new URL('../..', import.meta.url));

const modelText = (properties) => `import * as b from 'bound-form';
export const User = b.model({ name: b.string(), password: b.string(), ${properties} });`;

const FILES = {
  'index.html': '<div id="root"></div><script type="module" src="/main.jsx"></script>',
  'main.jsx': `import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app.jsx';
createRoot(document.getElementById('root')).render(<StrictMode><App /></StrictMode>);`,
  'app.jsx': `import { FieldError, Input, useBoundForm } from 'bound-form/react';
import { User } from './model.js';
export function App() {
  const form = useBoundForm(User, { initial: { name: 'Ann' }, onSubmit: (user) => (window.sent = user) });
  return <form {...form.formProps}>
    {Object.keys(User.properties).map((name) => <p key={name}>
      <Input of={form.fields[name]} type={name === 'password' ? name : 'text'} /><FieldError of={form.fields[name]} />
    </p>)}
    <button>Save</button><button type="reset">Reset</button>
  </form>;
}`,
  'model.js': modelText('age: b.integer(b.min(18)), count: b.integer()'),
};

async function startApplication() {
  const root = mkdtempSync(join(tmpdir(), 'hot-reload-'));
  symlinkSync(join(project, 'node_modules'), join(root, 'node_modules'), 'junction');
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(root, name), text);
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'error',
    cacheDir: join(root, '.vite'),
    plugins: [react()],
    resolve: { alias: sourceAlias },
    optimizeDeps: { include: ['react-dom/client', 'zustand/vanilla'] },
    server: { host: '127.0.0.1', port: 0, fs: { allow: [root, project] } },
  });
  await server.listen();
  const browser = await launch();
  onTestFinished(async () => {
    await Promise.all([browser.close(), server.close()]);
    rmSync(root, { recursive: true });
  });
  return { root, url: server.resolvedUrls.local[0], page: await browser.newPage() };
}

test("after Vite's hot reload a form has the edited model, and all that was typed", async () => {
  const { root, url, page } = await startApplication();
  const tab = tabOf(page);
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on(
    'console',
    (message) => /^(error|warn)/.test(message.type()) && !/404/.test(message.text()) && complaints.push(message.text()),
  );
  await page.goto(url, { timeout: 100_000 });
  await page.waitForSelector('[name=age]');
  const texts = { name: 'Bob', password: 'tulip', age: '17', count: 'many' };
  for (const [name, text] of Object.entries(texts)) await tab.enter(name, text);
  expect(await tab.error('age')).toBe('must be greater than or equal to 18');

  writeFileSync(
    join(root, 'model.js'),
    modelText('age: b.integer(b.min(16)), count: b.integer(), city: b.string(b.notNull())'),
  );
  await page.waitForSelector('[name=city]');
  expect(await Promise.all(Object.keys(texts).map(tab.text))).toEqual(Object.values(texts));
  expect([await tab.error('age'), await tab.error('count')]).toEqual(['', expect.stringContaining('whole number')]);
  await tab.enter('count', '3');
  await tab.push('Reset');
  expect(await tab.text('name')).toBe('Ann');
  await tab.enter('city', 'Oslo');
  await tab.push('Save');
  expect(await page.evaluate('sent')).toEqual({ name: 'Ann', password: null, age: null, count: null, city: 'Oslo' });
  expect(complaints).toEqual([]);
});
