import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { onFile } from './read-text.js';

/** The first line at which a file differs from a text, or 0 for none. Git may have changed the file's line ends. */
export function firstDifference(path: string, text: string): number {
  if (!existsSync(path)) return 1;
  const found = onFile('read', path, () => readFileSync(path, 'utf8'))
    .replace(/^\ufeff/, '')
    .split(/\r?\n/);
  const wanted = text.split('\n');
  return (found.length > wanted.length ? found : wanted).findIndex((_, index) => found[index] !== wanted[index]) + 1;
}

/** Replaces a file in one step, so that a failure leaves the old one whole. */
export function replaceFile(path: string, text: string): void {
  onFile('write', path, () => {
    const old = statSync(path, { throwIfNoEntry: false });
    const target = old ? realpathSync(path) : path;
    const draft = `${target}.${process.pid}.tmp`;
    mkdirSync(dirname(target), { recursive: true });
    try {
      writeFileSync(draft, text, { flush: true, ...(old && { mode: old.mode }) });
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}
