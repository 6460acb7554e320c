import { basename } from 'node:path';
import { parseAllDocuments } from 'yaml';
import { isPlain } from '../../model/objects.js';
import { parseProperties } from '../../rules/parse-properties.js';
import { readText } from '../read-text.js';

/** One of the server's settings for JSON. No other is kept, since they may be passwords. */
export interface Setting {
  /** In lower case and without dashes, as Spring compares keys. */
  readonly key: string;
  readonly value: string;
  readonly from: string;
  /** Whether it applies only under some profile, or on some cloud platform. */
  readonly conditional: boolean;
}

/** The name of a file of settings. The group holds its profile. */
export const SETTINGS_FILE = /^(?:application|bootstrap)(-.+)?\.(?:properties|ya?ml)$/i;

const ABOUT_JSON = /^(?:(?:spring\.|quarkus\.)?jackson2?|micronaut\.serde)\.|\.preferredjsonmapper$/;
const PROFILE = /^spring\.(?:config\.activate\.on(?:profile|cloudplatform)|profiles)$/;

type Entries = [key: string, value: string][];

/** Every value stays the text that is written. The parser must print nothing, since it would quote the file. */
const YAML_OPTIONS = { schema: 'failsafe', merge: true, logLevel: 'silent' } as const;

const MAX_ALIASES = 10_000;

/** `above` ends an alias that holds itself. */
function flatten(value: unknown, prefix: string, above: readonly unknown[] = []): Entries {
  if (above.includes(value)) return [];
  if (!isPlain(value))
    return [
      [
        prefix,
        [value]
          .flat()
          .filter((each) => typeof each === 'string')
          .join(),
      ],
    ];
  return Object.entries(value).flatMap(([key, inner]) =>
    flatten(inner, `${prefix}${prefix && '.'}${key}`, [...above, value]),
  );
}

/** A build fills in `@name@` and `\$` first. Of any other fault only the line is told, as it may hold a secret. */
function yamlDocuments(text: string, onFault: (line: number) => void): Entries[] {
  const filled = text.replace(/(?<=:\s+)@[\w.-]+@/g, '$${$&}').replaceAll('\\$', '$');
  const documents = parseAllDocuments(filled, YAML_OPTIONS);
  let fault = /:\u00a0/.exec(filled)?.index ?? documents.flatMap(({ errors }) => errors)[0]?.pos[0];
  const entries = documents.map((document) => {
    try {
      return flatten(document.toJS({ maxAliasCount: MAX_ALIASES }), '');
    } catch {
      fault ??= document.range[0];
      return [];
    }
  });
  if (fault !== undefined) onFault(filled.slice(0, fault).split('\n').length);
  return entries;
}

function propertiesDocuments(text: string): Entries[] {
  // A broken escape in some other value, such as a Windows path, is not for this command to report.
  const parts = text.replace(/\\\\|\\(?=u(?![\da-fA-F]{4}))/g, '\\\\').split(/^[#!]---\s*$/m);
  return parts.map((part) => Object.entries(parseProperties(part)));
}

/** The settings for JSON in a file. A profile's file counts in full when it was `named` on the command line. */
export function readSettingsFile(path: string, named: boolean, warn: (text: string) => void): Setting[] {
  const text = readText(path, () => {});
  if (!/jackson|serde|json-?mapper/i.test(text)) return [];
  const onFault = (line: number): void =>
    warn(`${path}:${line}: is not valid YAML, so its settings for Jackson may be missed.`);
  const documents = /\.properties$/i.test(path) ? propertiesDocuments(text) : yamlDocuments(text, onFault);
  const isProfile = !named && !!SETTINGS_FILE.exec(basename(path))?.[1];
  return documents.flatMap((written) => {
    const entries = written
      .map(([key, value]) => [key.toLowerCase().replace(/\[\d+]$|[-_[\]]/g, ''), value.trim()] as const)
      .filter(([, value]) => value);
    const conditional = isProfile || entries.some(([key]) => PROFILE.test(key));
    return entries
      .filter(([key]) => ABOUT_JSON.test(key))
      .map(([key, value]) => ({ key, value, from: path, conditional }));
  });
}

/** The value of one setting under any of its keys. Where the files leave it open, a warning gives the `remedy`. */
export function settingOf(
  settings: readonly Setting[],
  keys: RegExp,
  { name, remedy }: { name: string; remedy: string },
  warn: (text: string) => void,
): Setting | undefined {
  const found = settings
    .filter(({ key }) => keys.test(key))
    .map((setting) => ({ ...setting, value: setting.value.replace(/^\$\{[^:}]*:(.*)\}$/, '$1') }));
  const [first, ...others] = found.filter(({ conditional }) => !conditional);
  const rival = others.find(({ value }) => value !== first!.value);
  if (rival) return void warn(`${first!.from} and ${rival.from} disagree on ${name}, so neither is applied. ${remedy}`);
  if (first && /\$\{|^@.*@$/.test(first.value)) {
    return void warn(`${first.from} takes ${name} from a placeholder, so it is not applied. ${remedy}`);
  }
  const profiled = found.find(({ conditional, value }) => conditional && value !== first?.value);
  if (profiled) warn(`${profiled.from} sets ${name} for one profile, which is not applied. ${remedy}`);
  return first;
}
