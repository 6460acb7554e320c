import type { Inputs } from './find-inputs.js';
import { readJava } from './java/index.js';
import type { InputRules } from './merge-rules.js';
import { readText } from './read-text.js';
import { buildFileFinder } from './server/build-files.js';
import { jacksonSettings, type JacksonFlags } from './server/jackson-settings.js';
import { readSettingsFile } from './server/settings-files.js';
import type { Terminal } from './terminal.js';

/** Reads the server's sources together, since they refer to each other, under the server's settings. */
export async function readJavaFiles(inputs: Inputs, flags: JacksonFlags, terminal: Terminal): Promise<InputRules> {
  const files = inputs.sources.map((path) => ({ path, text: readText(path, terminal.warn) }));
  const buildOf = buildFileFinder();
  const builds = [...new Set([...inputs.sources, ...inputs.builds].map(buildOf))];
  const settings = inputs.settings.flatMap((path) => readSettingsFile(path, inputs.named.has(path)));
  const jackson = jacksonSettings(flags, { files, builds, settings }, terminal);
  const { rules, notes } = await readJava(files, { jackson, onProgress: terminal.progress });
  const listed = notes.map(({ file, line, ...warning }) => ({ ...warning, source: { file, line } }));
  return { path: 'the Java sources', rules, listed };
}
