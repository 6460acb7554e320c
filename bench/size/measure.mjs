import { chosen } from '../contenders.mjs';
import { inBench } from '../locations.mjs';
import { weighWithEachBundler } from './bundle.mjs';

const LOGINS = [
  'bound-form',
  'bound-form-valibot',
  'bound-form-zod',
  'rhf-rules',
  'rhf-valibot',
  'rhf-zod',
  'formisch',
  'formik',
  'conform',
  'tanstack',
];

/** The heaviest bundle of each login form. There is no alias, so bound-form too comes from `node_modules`. */
export async function measureSizes(options) {
  const rows = [];
  for (const contender of chosen(options, LOGINS)) {
    const bundles = await weighWithEachBundler(inBench(`size/logins/${contender}.jsx`), []);
    const [{ bundler, minified, gzipped }] = bundles.sort((a, b) => b.gzipped - a.gzipped);
    rows.push({ contender, bundler, minified, gzipped });
  }
  return rows;
}
