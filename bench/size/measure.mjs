import { chosen } from '../contenders.mjs';
import { inBench } from '../locations.mjs';
import { weighBundle } from './bundle.mjs';

const LOGINS = ['bound-form', 'rhf-rules', 'rhf-valibot', 'rhf-zod', 'formisch', 'formik', 'conform', 'tanstack'];

/** The weight of each login form. There is no alias, so bound-form too comes from `node_modules`. */
export async function measureSizes(options) {
  const rows = [];
  for (const contender of chosen(options, LOGINS)) {
    const { minified, gzipped } = await weighBundle(inBench(`size/logins/${contender}.jsx`), []);
    rows.push({ contender, minified, gzipped });
  }
  return rows;
}
