import type { Constraint, ConstraintOptions, Descriptor } from '../model/constraint.js';
import type { AppliesTo } from '../model/kind.js';
import { builtIn, demand } from './built-in.js';
import { startsAs } from './file-signatures.js';
import { within, type Bounds, type SizeOptions } from './size.js';

/** A constraint on a file. */
export type FileConstraint = Constraint<File, false> & AppliesTo<'file' | 'custom'>;

/** A file must fit each list that is given. */
export interface FileTypeOptions extends ConstraintOptions {
  /** Such as `'pdf'` or `'.tar.gz'`, in any letter case. */
  readonly extensions?: readonly string[] | undefined;
  /** Such as `'application/pdf'` or `'image/*'`. */
  readonly mediaTypes?: readonly string[] | undefined;
  /** Also reads the leading bytes, to catch a renamed file. This makes the constraint async. */
  readonly checkContent?: boolean | undefined;
}

interface FileTypes {
  readonly extensions: readonly string[];
  readonly mediaTypes: readonly string[];
}

const unlimited = 9007199254740991;

/** In the largest unit that states the number exactly. */
function bytes(count: number): string {
  const units = { GiB: 2 ** 30, GB: 1e9, MiB: 2 ** 20, MB: 1e6, kB: 1e3, KiB: 2 ** 10 };
  const unit = Object.entries(units).find(([, size]) => count && count % size === 0);
  return unit ? `${count / unit[1]} ${unit[0]}` : `${count} ${count === 1 ? 'byte' : 'bytes'}`;
}

const FileSize: Descriptor<Bounds, File> = {
  constraint: 'FileSize',
  attributes: ['min', 'max'],
  defaults: { min: 0, max: unlimited },
  message(values) {
    const [min, max] = [values['min'], values['max']].map((count) => bytes(count as number));
    if (values['max'] === unlimited) return `file size must be at least ${min}`;
    return `file size must be ${values['min'] ? `between ${min} and ${max}` : `at most ${max}`}`;
  },
  checker: (bounds) => within('FileSize', bounds, (file: File) => file.size),
};

const mediaTypeOf = (file: File): string => file.type.split(';')[0]!.trim().toLowerCase();

function lowerCased(list: readonly string[], syntax: RegExp, need: string): string[] {
  demand(
    Array.isArray(list) && list.every((item) => syntax.test(item)),
    'FileType',
    `${need}, not ${JSON.stringify(list)}`,
  );
  return list.map((item: string) => item.toLowerCase());
}

function typeChecker(spec: FileTypes): (file: File) => boolean {
  const extensions = lowerCased(spec.extensions, /^\.?[^.*/,\s][^*/,\s]*$/, "extensions such as ['pdf']");
  const mediaTypes = lowerCased(spec.mediaTypes, /^[\w.+-]+\/(?:\*|[\w.+-]+)$/, "mediaTypes such as ['image/*']");
  demand(extensions.length || mediaTypes.length, 'FileType', 'extensions or mediaTypes');
  const endings = extensions.map((extension) => extension.replace(/^\.?/, '.'));
  return (file) => {
    const name = file.name.toLowerCase();
    const type = mediaTypeOf(file);
    const isListed = (listed: string): boolean =>
      listed.endsWith('*') ? type.startsWith(listed.slice(0, -1)) : type === listed;
    return (
      (!endings.length || endings.some((ending) => name.endsWith(ending))) &&
      (!mediaTypes.length || mediaTypes.some(isListed))
    );
  };
}

const FileType: Descriptor<FileTypes, File> = {
  constraint: 'FileType',
  attributes: ['extensions', 'mediaTypes'],
  defaults: { extensions: [], mediaTypes: [] },
  message(values) {
    const { extensions, mediaTypes } = values as unknown as FileTypes;
    return `file type must be ${(extensions.length ? extensions : mediaTypes).join(', ').replace(/, (?!.*,)/, ' or ')}`;
  },
  checker: typeChecker,
};

function contentChecker(spec: FileTypes): (file: File) => boolean | Promise<boolean> {
  const hasType = typeChecker(spec);
  return (file) => {
    const extension = file.name.slice(file.name.lastIndexOf('.') + 1).toLowerCase();
    return hasType(file) && startsAs(file, [extension, mediaTypeOf(file)]);
  };
}

/** Bounds a file's size in bytes. Both bounds are inclusive. */
export function fileSize(options: SizeOptions): FileConstraint {
  demand(typeof options === 'object', 'FileSize', '{ min, max }');
  return builtIn(FileSize, options);
}

/** Limits a file's extension, media type or both. Browsers take the media type from the extension. */
export const fileType = (options: FileTypeOptions): FileConstraint =>
  builtIn(options?.checkContent ? { ...FileType, async: true, checker: contentChecker } : FileType, options);
