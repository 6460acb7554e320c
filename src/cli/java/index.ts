import type { ModelRule, Rules } from '../../rules/rules-format.js';
import type { Context } from './context.js';
import { jacksonDefaults, type JacksonSettings } from './jackson/settings.js';
import { rawType } from './language/generics.js';
import { Sources } from './language/sources.js';
import { Names } from './names.js';
import { Notes, type JavaNote } from './notes.js';
import { loadParser, parseFile } from './syntax/parse.js';
import { findBeans } from './validation/beans.js';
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

function toRules(sources: Sources): JavaRules {
  const names = new Names(sources);
  const beans = findBeans(sources);
  const usedGroups = findGroups(sources);
  const context: Context = {
    sources,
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
  const warnings = context.notes.warnings();
  return {
    rules: { version: 1, groups, enums: byName(context.enums), models: byName(models), warnings },
    notes: context.notes.all(),
  };
}

/** Reads decoded Java sources. The result does not depend on their order. Throws for a file that does not parse. */
export async function readJava(
  files: readonly { path: string; text: string }[],
  options: { jackson?: JacksonSettings; onProgress?(done: number, total: number): void } = {},
): Promise<JavaRules> {
  const parse = await loadParser();
  const sorted = files.toSorted((a, b) => Number(a.path > b.path) - Number(a.path < b.path));
  const parsed = sorted.map(({ path, text }, index) => {
    const file = parseFile(parse, path, text);
    options.onProgress?.(index + 1, files.length);
    return file;
  });
  return toRules(new Sources(parsed, options.jackson ?? jacksonDefaults(2)));
}
