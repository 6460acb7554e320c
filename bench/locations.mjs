import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The absolute path of a file in the repository. */
export const inProject = (...parts) => join(fileURLToPath(new URL('..', import.meta.url)), ...parts);

/** The absolute path of a file in the benchmark's package. */
export const inBench = (...parts) => inProject('bench', ...parts);

/** Vite aliases that point the package's name at the built files, so that what is measured is what is published. */
export const builtPackage = [
  { find: /^bound-form$/, replacement: inProject('dist/index.js') },
  { find: /^bound-form\/(\w+)$/, replacement: inProject('dist/$1/index.js') },
];
