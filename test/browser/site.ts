import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { sourceAlias } from '../../source-alias.ts';
import { emitLogged, LOG_PATH, preludeFor } from './webkit/prelude.js';

export const STRICT_POLICY =
  "default-src 'none'; script-src 'self'; connect-src 'self'; img-src 'self'; form-action 'self'; base-uri 'none'; " +
  "require-trusted-types-for 'script'";

/** One script for a page. It has React's development build, so that warnings reach the console. */
export async function bundle(entry: URL, alias = {}): Promise<string> {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    root: fileURLToPath(new URL('../..', import.meta.url)),
    define: { 'process.env.NODE_ENV': '"development"' },
    resolve: {
      alias: [...sourceAlias, ...Object.entries(alias).map(([find, replacement]) => ({ find, replacement }))],
    },
    build: { write: false, minify: false, lib: { entry: fileURLToPath(entry), formats: ['es'] } },
  });
  return output[0].code;
}

/** A whole page around the markup of a root. */
export const pageOf = (markup = ''): string =>
  '<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>' +
  '<meta name="viewport" content="width=device-width"><script src="/prelude.js"></script>' +
  `<main><h1>Test</h1><div id="root">${markup}</div></main><script type="module" src="/page.js"></script></html>`;

export interface Reply {
  status?: number;
  type?: string;
  policy?: string;
  body: string;
}

/** Serves a script, and what `answer` gives for any other request, on loopback and under a strict policy. */
export async function serve(
  script: string,
  answer: (url: URL, request: IncomingMessage) => Reply | Promise<Reply> = () => ({ body: pageOf() }),
) {
  const reply = async (request: IncomingMessage): Promise<Reply> => {
    if (request.url === '/page.js') return { type: 'text/javascript', body: script };
    if (request.url === '/prelude.js') return { type: 'text/javascript', body: preludeFor('de-DE') };
    if (request.url === LOG_PATH) {
      await emitLogged(request);
      return { status: 204, body: '' };
    }
    if (request.url === '/favicon.ico') return { status: 204, body: '' };
    return answer(new URL(request.url!, origin), request);
  };
  const server = createServer(async (request, response) => {
    const { status = 200, type = 'text/html', policy = STRICT_POLICY, body } = await reply(request).catch(failure);
    // Firefox would otherwise put back what an earlier test typed at the same address.
    response.setHeader('Cache-Control', request.url.endsWith('.js') ? 'max-age=3600' : 'no-store');
    response.writeHead(status, { 'Content-Type': `${type}; charset=utf-8`, 'Content-Security-Policy': policy });
    response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  return { origin, close: () => server.close().closeAllConnections() };
}

function failure(error: Error): Reply {
  console.error(error);
  return { status: 500, type: 'text/plain', body: error.message };
}
