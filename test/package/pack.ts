import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { manifest, root, runIn } from './user-shell.js';

/** Packs the package once for all the tests, which find the file with `inject('tarball')`. */
export default async function pack({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'bound-form-pack-'));
  await runIn(root, 'npm', 'pack', '--pack-destination', folder);
  provide('tarball', join(folder, `${manifest.name}-${manifest.version}.tgz`));
  return () => rmSync(folder, { recursive: true });
}
