import { EventEmitter } from 'node:events';

/** Where a page in WebKit posts what it logs and throws. */
export const LOG_PATH = '/page-log';

/** Has Puppeteer's `console` and `pageerror` events, for the one tab of WebKit. */
export const pageEvents = new EventEmitter();

export function emitLogged({ type, text }): void {
  if (type === 'thrown') pageEvents.emit('pageerror', new Error(text));
  else pageEvents.emit('console', { type: () => type, text: () => text });
}

function prepareWebKit(logPath) {
  if (!navigator.vendor.startsWith('Apple')) return;
  Object.defineProperty(navigator, 'language', { value: 'de-DE', configurable: true });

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
export const PRELUDE = `(${prepareWebKit})('${LOG_PATH}');`;
