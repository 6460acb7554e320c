import { parseSignatures, type Signature } from '../signature.js';
import { CHARACTERS } from './characters.js';
import { COLLECTIONS } from './collections.js';
import { COLLECTORS } from './collectors.js';
import { COMMONS } from './commons.js';
import { DECIMALS } from './decimals.js';
import type { Functions } from './functions.js';
import { HUTOOL } from './hutool.js';
import { MAPS } from './maps.js';
import { NUMBERS } from './numbers.js';
import { OBJECTS } from './objects.js';
import { REGEXPS } from './regexps.js';
import { STREAMS } from './streams.js';
import { STRINGS } from './strings.js';
import { TIMES } from './times.js';
import { VALIDATION } from './validation.js';

/** One function that logic can call. */
export interface LibraryFunction extends Signature {
  readonly run: Functions[string];
}

const PAGES = [
  [OBJECTS, CHARACTERS, STRINGS, REGEXPS, NUMBERS, DECIMALS, TIMES],
  [COLLECTIONS, MAPS, STREAMS, COLLECTORS],
  [VALIDATION, COMMONS, HUTOOL],
].flat();

let table: ReadonlyMap<string, LibraryFunction> | undefined;

/** The one table, by id. The translator takes its types from it, and logic can call nothing else. */
export function library(): ReadonlyMap<string, LibraryFunction> {
  return (table ??= new Map(
    PAGES.flatMap((page) => Object.entries(page)).flatMap(([key, run]) =>
      parseSignatures(key).map((signature) => [signature.id, { ...signature, run }] as const),
    ),
  ));
}
