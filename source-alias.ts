import { fileURLToPath } from 'node:url';

const src = fileURLToPath(new URL('src', import.meta.url));

/** Lets the tests and the demo import the package by name, with no build. */
export const sourceAlias = [
  { find: /^bound-form$/, replacement: `${src}/index.ts` },
  { find: /^bound-form\/locales\/(.+)$/, replacement: `${src}/messages/locales/$1.ts` },
  { find: /^bound-form\/(\w+)$/, replacement: `${src}/$1/index.ts` },
];
