import type { ModelRule, Rules } from '../../rules/rules-format.js';
import { linkDeclarations, linkNames } from '../kotlin/link.js';
import { loadKotlinParser } from '../kotlin/parser.js';
import { readKotlinFile } from '../kotlin/read-file.js';
import type { KotlinFile, KotlinSettings } from '../kotlin/reading.js';
import { placeAnnotations, type Misdeclared } from '../kotlin/targets.js';
import type { Context } from './context.js';
import { jacksonDefaults, type JacksonSettings } from './jackson/settings.js';
import { rawType } from './language/generics.js';
import { Sources } from './language/sources.js';
import { Names } from './names.js';
import { Notes, type JavaNote } from './notes.js';
import { loadParser, parseFile } from './syntax/parse.js';
import { findBeans } from './validation/beans.js';
import { constraintName } from './validation/constraint-rules.js';
import { findGroups, groupRules } from './validation/groups.js';
import { modelRule } from './validation/model-rules.js';
import { noteUnreadRules } from './validation/unread-rules.js';

export type { JavaNote } from './notes.js';

/** The rules of some Java sources, and those among them that the browser cannot check. */
export interface JavaRules {
  rules: Rules;
  notes: JavaNote[];
}

const byName = <T>(entries: Map<string, T>): Record<string, T> =>
  Object.fromEntries([...entries].sort(([a], [b]) => (a < b ? -1 : 1)));

function toRules(sources: Sources, texts: Context['texts'], misdeclared: readonly Misdeclared[]): JavaRules {
  const names = new Names(sources);
  const beans = findBeans(sources);
  const usedGroups = findGroups(sources);
  const context: Context = {
    sources,
    texts,
    names,
    beans,
    notes: new Notes(),
    groups: new Set(usedGroups.keys()),
    models: new Map([...beans].map((bean) => [names.of(bean), rawType(bean)])),
    enums: new Map(),
  };
  const groups = groupRules(context, usedGroups);
  const models = new Map<string, ModelRule>();
  for (const [name, type] of context.models) models.set(name, modelRule(context, name, type));
  noteUnreadRules(context);
  for (const { annotation, property, message } of misdeclared) {
    const place = { model: names.of(annotation.scope.type!), property };
    context.notes.omit(place, annotation, constraintName(context, annotation), message);
  }
  const warnings = context.notes.warnings();
  return {
    rules: { version: 1, groups, enums: byName(context.enums), models: byName(models), warnings },
    notes: context.notes.all(),
  };
}

/** A decoded source file. */
export interface SourceText {
  readonly path: string;
  readonly text: string;
  /** For a Kotlin file. Default: the compiler's own, before Kotlin 2.4. */
  readonly kotlin?: KotlinSettings | undefined;
}

const PLAIN_KOTLIN: KotlinSettings = { typeAnnotations: false, defaultTarget: 'first-only' };

/** Whether a source file is Kotlin and not Java. */
export const isKotlin = (path: string): boolean => /\.kt$/i.test(path);

/** Reads decoded Java and Kotlin sources. The result does not depend on their order. Throws for a file that does not parse. */
export async function readJava(
  files: readonly SourceText[],
  options: { jackson?: JacksonSettings; onProgress?(done: number, total: number): void } = {},
): Promise<JavaRules> {
  // Each parser is needed only by those who have such sources.
  const parseJava = files.some(({ path }) => !isKotlin(path)) ? await loadParser() : undefined;
  const parseKotlin = files.some(({ path }) => isKotlin(path)) ? await loadKotlinParser() : undefined;
  const kotlinFiles: KotlinFile[] = [];
  const sorted = files.toSorted((a, b) => Number(a.path > b.path) - Number(a.path < b.path));
  const parsed = sorted.map(({ path, text, kotlin = PLAIN_KOTLIN }, index) => {
    if (isKotlin(path)) kotlinFiles.push(readKotlinFile(parseKotlin!, path, text, kotlin));
    const file = isKotlin(path) ? kotlinFiles.at(-1)!.file : parseFile(parseJava!, path, text);
    options.onProgress?.(index + 1, files.length);
    return file;
  });
  linkNames(kotlinFiles);
  const sources = new Sources(parsed, options.jackson ?? jacksonDefaults(2));
  linkDeclarations(sources, kotlinFiles);
  const texts = new Map(sorted.filter(({ path }) => !isKotlin(path)).map(({ path, text }) => [path, text]));
  return toRules(sources, texts, placeAnnotations(sources, kotlinFiles));
}
