import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

/** Where the manual is served, beside the examples. */
export const BASE = '/manual/';

const root = fileURLToPath(new URL('.', import.meta.url));

/** Serves the Markdown in `docs` with VitePress, which starts at the first request for it. */
export function manual(): Plugin {
  let started: ReturnType<typeof import('vitepress').createServer> | undefined;
  return {
    name: 'demo-manual',
    configureServer({ middlewares, httpServer }) {
      const start = async (): NonNullable<typeof started> => {
        const { createServer } = await import('vitepress');
        return createServer(root, { middlewareMode: true, hmr: { server: httpServer as never } });
      };
      middlewares.use((request, response, next) => {
        if (!request.url?.startsWith(BASE)) return next();
        (started ??= start()).then((site) => site.middlewares(request, response, next), next);
      });
    },
    async closeBundle() {
      await (await started)?.close();
    },
  };
}
