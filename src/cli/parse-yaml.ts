import {
  isAlias,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  type Document,
  type Pair,
  type Scalar,
  type YAMLMap,
} from 'yaml';
import { read } from '../model/objects.js';
import type { ParsedText } from './parse-json.js';
import { explain, fenceIn, MAX_DEPTH, oddSpaceAt, TOO_DEEP, type Fault } from './yaml-faults.js';

const MAX_ALIASES = 100_000;

// The parser's own test for repeated keys takes quadratic time.
const OPTIONS = { schema: 'core', merge: true, intAsBigInt: true, prettyErrors: false, uniqueKeys: false };

const keyText = (pair: Pair): string => String(isScalar(pair.key) ? pair.key.value : pair.key);

const offsetOf = (node: unknown): number => (isNode(node) && node.range?.[0]) || 0;

/** What a walk over a document finds. */
interface Survey {
  readonly pairs: Map<YAMLMap, Map<string, Pair>>;
  /** The numbers and booleans that are not written as JavaScript writes them, such as `01`. */
  readonly respelt: Scalar[];
  firstAlias?: unknown;
}

const isRespelt = ({ value, source }: Scalar): boolean =>
  ['number', 'bigint', 'boolean'].includes(typeof value) && source !== String(value);

/** Refuses what the parser lets through, and makes a key the text that is written. */
function survey(
  document: Document,
  text: string,
  lineAt: (offset: number) => number,
  fail: (fault: Fault) => never,
): Survey {
  const found: Survey = { pairs: new Map(), respelt: [] };
  const anchors = new Set<string>();
  visit(document, {
    Node(role, node, above) {
      if (above.length > MAX_DEPTH && above.filter((each) => !isPair(each)).length > MAX_DEPTH + 1)
        fail([offsetOf(node), TOO_DEEP]);
      if (isAlias(node)) {
        if (!anchors.has(node.source)) fail([offsetOf(node), `*${node.source} names no anchor above it`]);
        found.firstAlias ??= node;
      }
      if (node.anchor) anchors.add(node.anchor);
      if (isScalar(node)) {
        const odd = oddSpaceAt(node, role === 'key', above.at(-1), text);
        if (odd) fail(odd);
        if (typeof node.value === 'bigint' && Number.isSafeInteger(Number(node.value))) node.value = Number(node.value);
        if (isRespelt(node)) found.respelt.push(node);
      }
      if (!isMap(node)) return;
      const byKey = new Map<string, Pair>();
      for (const pair of node.items) {
        if (isScalar(pair.key) && isRespelt(pair.key)) pair.key.value = pair.key.source;
        const key = keyText(pair);
        const earlier = key !== 'Symbol(<<)' && byKey.get(key);
        if (earlier) fail([offsetOf(pair.key), `the key ${key} is also on line ${lineAt(offsetOf(earlier.key))}`]);
        byKey.set(key, pair);
      }
      found.pairs.set(node, byKey);
    },
  });
  return found;
}

/** Reads YAML 1.2, where `no` and `2026-03-04` are text, with the merge keys that many documents use. */
export function parseYaml(path: string, text: string): ParsedText {
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line || 1;
  const fail = ([offset, cause]: Fault, isSyntax = cause !== TOO_DEEP): never => {
    throw new Error(`${path}:${lineAt(offset)}: ${isSyntax ? 'not valid YAML: ' : ''}${cause}`);
  };
  const withinLimits = <T>(step: () => T, alias?: unknown): T => {
    try {
      return step();
    } catch (error) {
      const { message } = error as Error;
      if (error instanceof RangeError) fail([0, TOO_DEEP]);
      const tooMany = `has too many aliases: written out, they would repeat a part over ${MAX_ALIASES} times. Use $ref`;
      return /alias count/i.test(message) ? fail([offsetOf(alias), tooMany], false) : fail([0, message]);
    }
  };

  const document = withinLimits(() => parseDocument(text, { ...OPTIONS, lineCounter, logLevel: 'error' }));
  const [error] = document.errors;
  if (error) fail(fenceIn(text) ?? explain(error, text));
  const { pairs, respelt, firstAlias } = survey(document, text, lineAt, fail);
  const toData = (): unknown => withinLimits(() => document.toJS({ maxAliasCount: MAX_ALIASES }), firstAlias);
  const root = toData();
  // A second copy has them as text, so that aliases and merge keys lead to the same places in it.
  for (const scalar of respelt) scalar.value = scalar.source;
  const written = respelt.length > 0 ? toData() : root;
  return {
    root,
    spelling: (keys) => [keys.reduce(read, written)].find((value) => typeof value === 'string'),
    lineOf(keys) {
      let node: unknown = document.contents;
      let found = node;
      for (const key of keys) {
        const pair = isMap(node) ? pairs.get(node)?.get(String(key)) : undefined;
        node = isSeq(node) ? node.items[Number(key)] : pair?.value;
        found = pair?.key ?? node ?? found;
      }
      return lineAt(offsetOf(found));
    },
  };
}
