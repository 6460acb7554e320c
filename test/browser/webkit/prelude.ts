import { EventEmitter } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { json } from 'node:stream/consumers';
import type { Plugin } from 'vite';

/** Where a page in WebKit posts what it logs and throws. */
export const LOG_PATH = '/page-log';

/** Has Puppeteer's `console` and `pageerror` events, for the one tab of WebKit. */
export const pageEvents = new EventEmitter();

export async function emitLogged(request: IncomingMessage): Promise<void> {
  const { type, text } = await json(request);
  if (type === 'thrown') pageEvents.emit('pageerror', new Error(text));
  else pageEvents.emit('console', { type: () => type, text: () => text });
}

function prepareWebKit(logPath, language) {
  if (!navigator.vendor.startsWith('Apple')) return;
  Object.defineProperty(navigator, 'language', { value: language, configurable: true });

  function log(type, ...parts) {
    const request = new XMLHttpRequest();
    // Synchronous, so that the test has the message before its next step.
    request.open('POST', logPath, false);
    request.send(JSON.stringify({ type, text: parts.join(' ') }));
  }
  for (const type of ['error', 'warn']) console[type] = (...parts) => log(type, ...parts);
  addEventListener('error', ({ message, lineno }) => log('thrown', message, `(line ${lineno})`));
  addEventListener('unhandledrejection', ({ reason }) => log('thrown', reason));
  addEventListener('securitypolicyviolation', (event) => log('error', `Refused: ${event.violatedDirective}`));
}

/** Runs before a page's script, as WebDriver can neither read the console nor set the language that a page sees. */
export const preludeFor = (language: string): string => `(${prepareWebKit})('${LOG_PATH}', '${language}');`;

/** Does the same for the pages of Vite's own server. */
export const preludePlugin = (language: string): Plugin => ({
  name: 'webkit-prelude',
  transformIndexHtml: () => [{ tag: 'script', children: preludeFor(language) }],
  configureServer({ middlewares }) {
    middlewares.use(LOG_PATH, (request, response) => emitLogged(request).then(() => response.end()));
  },
});
