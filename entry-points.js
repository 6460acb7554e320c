import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('.', import.meta.url));
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

function entryPointsOf(subpath, target) {
  const module = subpath === './locales/*' ? 'messages/locales/*' : `${subpath}/index`.slice(2);
  const expected = JSON.stringify({ require: `./dist/cjs/${module}.js`, default: `./dist/${module}.js` });
  if (JSON.stringify(target) !== expected) throw new Error(`In package.json, export "${subpath}" as ${expected}.`);

  const name = manifest.name + subpath.slice(1);
  if (!module.includes('*')) return [{ name, module }];
  const stars = readdirSync(join(root, 'src', dirname(module))).map((file) => basename(file, '.ts'));
  return stars.sort().map((star) => ({ name: name.replace('*', star), module: module.replace('*', star) }));
}

/**
 * The `exports` of package.json, for the build and the checks. `name` is what an application imports, such as
 * `bound-form/react`. `module` is its file under `src`, `dist` and `dist/cjs`, without an ending: `react/index`.
 */
export const entryPoints = Object.entries(manifest.exports)
  .filter(([subpath]) => subpath !== './package.json')
  .flatMap(([subpath, target]) => entryPointsOf(subpath, target));
