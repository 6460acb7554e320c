import type { Inputs } from './find-inputs.js';
import { isKotlin, readJava } from './java/index.js';
import type { InputRules } from './merge-rules.js';
import { readText } from './read-text.js';
import { buildFileFinder } from './server/build-files.js';
import { jacksonSettings, type JacksonFlags } from './server/jackson-settings.js';
import { kotlinSettingsFinder, type KotlinFlags } from './server/kotlin-settings.js';
import { readSettingsFile } from './server/settings-files.js';
import type { Terminal } from './terminal.js';

/** What the command line says about the server. */
export type ServerFlags = JacksonFlags & KotlinFlags;

/** Reads the server's sources together, since they refer to each other, under the server's settings. */
export async function readJavaFiles(inputs: Inputs, flags: ServerFlags, terminal: Terminal): Promise<InputRules> {
  const buildOf = buildFileFinder();
  const kotlinOf = kotlinSettingsFinder(flags, terminal);
  const named = inputs.builds.flatMap(buildOf);
  const files = inputs.sources.map((path) => ({
    path,
    text: readText(path, terminal.warn),
    kotlin: isKotlin(path) ? kotlinOf(named.length > 0 ? named : buildOf(path)) : undefined,
  }));
  const builds = [...new Set([...inputs.sources, ...inputs.builds].map(buildOf))];
  const settings = inputs.settings.flatMap((path) => readSettingsFile(path, inputs.named.has(path), terminal.warn));
  const jackson = jacksonSettings(flags, { files, builds, settings }, terminal);
  const language = [...new Set(files.map(({ kotlin }) => (kotlin ? 'Kotlin' : 'Java')))].sort().join(' and ');
  const onProgress = (done: number, total: number): void => terminal.progress(done, total, language);
  const { rules, notes } = await readJava(files, { jackson, onProgress });
  const listed = notes.map(({ file, line, ...warning }) => ({ ...warning, source: { file, line } }));
  return { path: `the ${language} sources`, rules, listed };
}
