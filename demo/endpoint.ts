import type { IncomingMessage } from 'node:http';
import type { Plugin, ViteDevServer } from 'vite';

type Handlers = Record<string, ((request: Request) => Promise<Response>) | undefined>;

const MAX_BODY = 2_000_000;

async function answer(server: ViteDevServer, file: string, incoming: IncomingMessage): Promise<Response> {
  const { method = 'GET', url = '/', headers } = incoming;
  const handler = ((await server.ssrLoadModule(file)) as Handlers)[method];
  if (!handler) return new Response(`There is no ${method} here.`, { status: 405 });

  const chunks: Buffer[] = [];
  let size = 0;
  // The rest of a long body is read and dropped, so that the client gets the answer.
  for await (const chunk of incoming as AsyncIterable<Buffer>)
    if ((size += chunk.length) <= MAX_BODY) chunks.push(chunk);
  if (size > MAX_BODY) return new Response('The request is larger than 2 MB.', { status: 413 });

  const body = method === 'GET' ? null : Buffer.concat(chunks);
  const contentType = headers['content-type'] ?? '';
  return handler(new Request(`http://localhost${url}`, { method, body, headers: { 'content-type': contentType } }));
}

/** Serves a module's `GET` and `POST` at a path. Vite loads it, so it shares its models with the page. */
export function endpoint(path: string, file: string): Plugin {
  return {
    name: 'demo-endpoint',
    configureServer(server) {
      server.middlewares.use(path, (incoming, outgoing, next) => {
        answer(server, file, incoming)
          .then(async (response) => {
            outgoing.writeHead(response.status, Object.fromEntries(response.headers));
            outgoing.end(await response.text());
          })
          .catch(next);
      });
    },
  };
}
