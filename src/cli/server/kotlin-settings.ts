import type { KotlinSettings } from '../kotlin/reading.js';
import type { Terminal } from '../terminal.js';
import { findInBuild, versionIn, type BuildFile, type Sign } from './build-files.js';

/** What the command line says about the Kotlin compiler. It wins over every build file. */
export interface KotlinFlags {
  readonly typeAnnotations?: boolean | undefined;
  readonly defaultTarget?: KotlinSettings['defaultTarget'] | undefined;
}

const LANGUAGE_VERSION = /\blanguageVersion\b[^\n\d]{0,40}(\d[._]\d+)/;
const COMPILER_VERSIONS = [
  /(?:kotlin\(["']jvm["']|org\.jetbrains\.kotlin\.jvm["'])\)?\s+version\s*\(?["']?([\w${}.-]+)/,
  /kotlin-gradle-plugin:([\w${}.-]+)/,
  /(?<![\w.-])kotlin(?:[._-]?version)?\s*[>=]\s*["']?(\d[\w.-]*)/i,
];

function defaultTargetIn(build: readonly BuildFile[]): Sign<string> | undefined {
  const flag = findInBuild(build, /-Xannotation-default-target=(first-only|param-property)/);
  const version = findInBuild(build, LANGUAGE_VERSION) ?? versionIn(build, ...COMPILER_VERSIONS);
  const [major = 0, minor = 0] = version?.value.split(/[._]/).map(Number) ?? [];
  if (flag || major * 100 + minor < 204) return flag;
  return { value: 'param-property', from: `Kotlin ${major}.${minor} in ${version!.from}` };
}

/** Gives the compiler's options for the sources of a build, and says once of each that it is applied. */
export function kotlinSettingsFinder(
  flags: KotlinFlags,
  terminal: Terminal,
): (build: readonly BuildFile[]) => KotlinSettings {
  const known = new Map<readonly BuildFile[], KotlinSettings>();
  const said = new Set<string>();
  const applied = (option: string, { from }: Sign<unknown>): void => {
    if (!said.has(option)) terminal.print(`Applied ${option}, from ${from}.`);
    said.add(option);
  };
  const told = <T>(value: T | undefined): Sign<T> | undefined =>
    value ? { value, from: 'the command line' } : undefined;
  const settingsOf = (build: readonly BuildFile[]): KotlinSettings => {
    const emits = told(flags.typeAnnotations) ?? findInBuild(build, /-Xemit-jvm-type-annotations(?!=false)/);
    const target = told(flags.defaultTarget) ?? defaultTargetIn(build);
    if (emits) applied('-Xemit-jvm-type-annotations', emits);
    if (target) applied(`-Xannotation-default-target=${target.value}`, target);
    return {
      typeAnnotations: !!emits,
      defaultTarget: target?.value === 'param-property' ? target.value : 'first-only',
    };
  };
  return (build) => known.get(build) ?? known.set(build, settingsOf(build)).get(build)!;
}
