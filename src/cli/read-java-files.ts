import { readJava } from './java/index.js';
import type { InputRules } from './merge-rules.js';
import { readText } from './read-text.js';
import type { Terminal } from './terminal.js';

/** Reads Java sources together, since they refer to each other. */
export async function readJavaFiles(paths: readonly string[], terminal: Terminal): Promise<InputRules> {
  const files = paths.map((path) => ({ path, text: readText(path, terminal.warn) }));
  const { rules, notes } = await readJava(files, { onProgress: terminal.progress });
  const listed = notes.map(({ file, line, ...warning }) => ({ ...warning, source: { file, line } }));
  return { path: 'the Java sources', rules, listed };
}
