import type { SourceText } from '../java/index.js';
import { findInBuild, versionIn, type BuildFile, type Sign } from './build-files.js';

const BOOT_VERSIONS = [
  /<artifactId>spring-boot-(?:starter-parent|dependencies)<\/artifactId>(?:\s*<groupId>[^<]*<\/groupId>)?\s*<version>([^<]+)/,
  /org\.springframework\.boot["']\)?\s+version\s*\(?["']?([\w${}.-]+)/,
  /org\.springframework\.boot["'],\s*version(?:\.ref)?\s*=\s*["']([\w.-]+)/,
  /org\.springframework\.boot:spring-boot[\w-]*:([\w${}.-]+)/,
  /\bspring[._-]?boot(?:[._-]?version)?\s*[>=]\s*["']?(\d[\w.-]*)/i,
];

/** Both versions share `com.fasterxml.jackson.annotation`, so it tells nothing. */
const IMPORTS = {
  2: /\bimport\s+(?:static\s+|module\s+)?com\.fasterxml\.jackson\.(?!annotation\b)/,
  3: /\bimport\s+(?:static\s+|module\s+)?tools\.jackson\.|\btools\.jackson\.databind\./,
};

const OWN_ANNOTATIONS = {
  2: /\bcom\.fasterxml\.jackson\.databind\.annotation\./,
  3: /\btools\.jackson\.databind\.annotation\./,
};

/** Spring Boot's version decides which Jackson reads requests, whichever else is on the class path. */
function byBoot(build: readonly BuildFile[]): Sign<2 | 3> | undefined {
  const boot = versionIn(build, ...BOOT_VERSIONS);
  if (boot) return { value: parseInt(boot.value) >= 4 ? 3 : 2, from: `Spring Boot ${boot.value} in ${boot.from}` };
  return undefined;
}

function byImports(files: readonly SourceText[]): Sign<2 | 3>[] {
  return ([3, 2] as const).flatMap((value) => {
    const file = files.find(({ text }) => IMPORTS[value].test(text));
    return file ? [{ value, from: `an import in ${file.path}` }] : [];
  });
}

function byDependency(build: readonly BuildFile[]): Sign<2 | 3> | undefined {
  const found = findInBuild(build, /\btools\.jackson\b|spring-boot-starter-(?:webmvc|jackson)\b/);
  return found && { value: 3, from: `a dependency in ${found.from}` };
}

/** The version that the sources and their builds point to. Signs that disagree get a warning. */
export function detectJacksonVersion(
  files: readonly SourceText[],
  builds: readonly (readonly BuildFile[])[],
  warn: (text: string) => void,
): Sign<2 | 3> | undefined {
  const signs =
    [builds.flatMap((build) => byBoot(build) ?? []), byImports(files)].find(({ length }) => length > 0) ??
    builds.flatMap((build) => byDependency(build) ?? []);
  const [two, three] = [2, 3].map((version) => signs.find(({ value }) => value === version));
  if (two && three) {
    warn(`Jackson 3 is assumed from ${three.from}, but ${two.from} points to Jackson 2. Say which with --jackson.`);
  }
  return three ?? two;
}

/** Each version passes over the other's `@JsonNaming` and `@JsonDeserialize`, as after half an upgrade. */
export function warnOfOtherVersion(files: readonly SourceText[], version: 2 | 3, warn: (text: string) => void): void {
  const other = version === 2 ? 3 : 2;
  const file = files.find(({ text }) => OWN_ANNOTATIONS[other].test(text));
  if (!file) return;
  warn(`${file.path} has annotations of Jackson ${other}. The models follow them, but Jackson ${version} does not.`);
}
