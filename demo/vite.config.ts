import { defineConfig } from 'vite';
import { sourceAlias } from '../source-alias.js';
import { endpoint } from './endpoint.js';
import { manual } from './manual/serve.js';

export default defineConfig({
  resolve: { alias: sourceAlias },
  server: { host: '127.0.0.1' },
  plugins: [endpoint('/api/accounts', '/examples/sign-up/server.ts'), manual()],
});
