import type { SourceText } from '../java/index.js';
import { strategyNamed } from '../java/jackson/naming.js';
import { jacksonDefaults, NAME_LIBRARIES, type JacksonSettings } from '../java/jackson/settings.js';
import type { Terminal } from '../terminal.js';
import type { BuildFile, Sign } from './build-files.js';
import { detectJacksonVersion, warnOfOtherVersion } from './jackson-version.js';
import { settingOf, type Setting } from './settings-files.js';
import { warnOfUnfollowedSettings } from './unfollowed-settings.js';

/** What the command line says about the server's JSON. It wins over every file. */
export interface JacksonFlags {
  readonly jackson?: 2 | 3 | undefined;
  readonly naming?: string | undefined;
  readonly dateFormat?: string | undefined;
  readonly namesFrom?: JacksonSettings['namesFrom'];
}

/** What the inputs hold on the server. */
export interface Evidence {
  readonly files: readonly SourceText[];
  readonly builds: readonly (readonly BuildFile[])[];
  readonly settings: readonly Setting[];
}

const FEATURES = {
  standardNames: 'use-std-bean-naming',
  keepsFieldCase: 'fix-field-name-upper-case-prefix',
  enumsByText: 'read-enums-using-to-string',
  strictPrimitives: 'fail-on-null-for-primitives',
  setsFinalFields: 'allow-final-fields-as-mutators',
} as const;

const NAMING_IN_CODE = /\b(?:setP|p)ropertyNamingStrategy\s*[(=]/;

/** Works out the mapper's settings, and says what it applies and what it cannot know. */
export function jacksonSettings(flags: JacksonFlags, evidence: Evidence, terminal: Terminal): JacksonSettings {
  const { files, builds, settings } = evidence;
  const { warn } = terminal;
  const read = (name: string, flag?: string, given?: string): Sign<string> | undefined => {
    if (given !== undefined) return { value: given, from: flag! };
    const remedy = flag ? `Say it with ${flag}.` : 'Name the one file that applies among the inputs.';
    return settingOf(settings, new RegExp(`\\.${name.replaceAll('-', '')}$`), { name, remedy }, warn);
  };
  const applied = (name: string, sign: Sign<unknown>): void =>
    terminal.print(`Applied ${name} ${String(sign.value)}, from ${sign.from}.`);
  const feature = (name: string): boolean | undefined => {
    const sign = read(name);
    if (sign) applied(name, sign);
    return sign && /^(true|on|yes|1)$/i.test(sign.value);
  };

  const mapper = read('preferred-json-mapper', '--names-from', flags.namesFrom);
  const namesFrom = NAME_LIBRARIES.find((library) => library === mapper?.value);
  if (namesFrom) applied('the names of', mapper!);

  const told = flags.jackson && { value: flags.jackson, from: '--jackson' };
  const preferred = mapper?.value === 'jackson2' ? ({ value: 2, from: mapper.from } as const) : undefined;
  const sign = told ?? preferred ?? detectJacksonVersion(files, builds, warn);
  const version = sign?.value ?? 2;
  if (version === 3) applied('the defaults of Jackson', sign!);
  warnOfOtherVersion(files, version, warn);
  warnOfUnfollowedSettings(settings, warn);

  const result = { ...jacksonDefaults(version), namesFrom };
  if (version === 3 && feature('use-jackson2-defaults')) {
    Object.assign(result, { enumsByText: false, strictPrimitives: false, setsFinalFields: true });
  }
  for (const key of Object.keys(FEATURES) as (keyof typeof FEATURES)[]) {
    const name = FEATURES[key];
    const value = feature(name);
    const constant = name.toUpperCase().replaceAll('-', '_');
    const coded = value === undefined && files.find(({ text }) => text.includes(constant));
    if (coded)
      warn(`${coded.path} sets ${constant} in code. If that mapper reads requests, give ${name} as a setting.`);
    result[key] = value ?? result[key];
  }

  const naming = read('property-naming-strategy', '--naming', flags.naming);
  const strategy = naming && strategyNamed(naming.value);
  const coded = files.find(({ text }) => NAMING_IN_CODE.test(text));
  if (strategy) applied('property-naming-strategy', naming);
  else if (naming) warn(`${naming.from} names properties with Java code, ${naming.value}. The Java names are used.`);
  else if (coded) warn(`${coded.path} sets a naming strategy in code. If that mapper reads requests, give --naming.`);

  const format = read('date-format', '--date-format', flags.dateFormat);
  const dateFormat = format && !/(^iso|\.StdDateFormat|\.ISO8601DateFormat)$/i.test(format.value) ? format.value : '';
  if (dateFormat) applied('date-format', format!);
  return { ...result, naming: strategy, dateFormat: dateFormat || undefined };
}
