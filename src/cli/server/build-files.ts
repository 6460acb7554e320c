import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { readText } from '../read-text.js';

/** A Maven or Gradle file, without its comments. */
export interface BuildFile {
  readonly path: string;
  readonly text: string;
}

/** Something that a file says about the server. */
export interface Sign<T> {
  readonly value: T;
  /** The file, or the flag. */
  readonly from: string;
}

/** In a folder of a build. */
export const BUILD_FILES = [
  'pom.xml',
  'build.gradle',
  'build.gradle.kts',
  'settings.gradle',
  'settings.gradle.kts',
  'gradle.properties',
  'gradle/libs.versions.toml',
];

function readBuildFile(path: string): BuildFile {
  const comments = path.endsWith('.xml') ? /<!--[^]*?-->/g : /^\s*\/\*[^]*?\*\/|(?:^|\s)(?:\/\/|#).*/gm;
  // Only ASCII is looked for, so the encoding needs no warning.
  return { path, text: readText(path, () => {}).replace(comments, '') };
}

/** Finds the build files that govern a source: those in its folder and above it in its repository, the nearest first. */
export function buildFileFinder(): (source: string) => readonly BuildFile[] {
  const known = new Map<string, BuildFile[]>();
  const inAndAbove = (folder: string): BuildFile[] => {
    if (!known.has(folder)) {
      const own = BUILD_FILES.map((name) => join(folder, name)).filter((path) => existsSync(path));
      const parent = join(folder, '..');
      const isTop = existsSync(join(folder, '.git')) || relative(resolve(folder), resolve(parent)) === '';
      const above = isTop ? [] : inAndAbove(parent);
      known.set(folder, own.length > 0 ? [...own.map(readBuildFile), ...above] : above);
    }
    return known.get(folder)!;
  };
  return (source) => inAndAbove(dirname(source));
}

/** The first capture of a pattern, in the nearest file that has one. */
export function findInBuild(build: readonly BuildFile[], ...patterns: RegExp[]): Sign<string> | undefined {
  for (const { path, text } of build) {
    const match = patterns.map((pattern) => pattern.exec(text)).find(Boolean);
    if (match) return { value: match[1] ?? match[0], from: path };
  }
  return undefined;
}

/** The number that a version stands for, which may be a variable such as `${boot.version}`. */
export function versionIn(build: readonly BuildFile[], ...patterns: RegExp[]): Sign<string> | undefined {
  const written = findInBuild(build, ...patterns);
  if (!written || /^\d/.test(written.value)) return written;
  const name = written.value.replace(/[^\w.-]/g, '').replaceAll('.', '\\.');
  return findInBuild(build, new RegExp(`(?<![\\w.-])${name}["']?\\s*[>=]\\s*["']?(\\d[\\w.-]*)`));
}
