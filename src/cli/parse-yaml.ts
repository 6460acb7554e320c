import {
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  type Pair,
  type YAMLMap,
} from 'yaml';
import type { ParsedText } from './parse-json.js';

const keyText = (pair: Pair): string => String(isScalar(pair.key) ? pair.key.value : pair.key);

/** Reads YAML 1.2, where `no` and `2026-03-04` are text, with the merge keys that many documents use. */
export function parseYaml(path: string, text: string): ParsedText {
  const lineCounter = new LineCounter();
  // The parser's own test for repeated keys takes quadratic time.
  const options = {
    lineCounter,
    schema: 'core',
    merge: true,
    intAsBigInt: true,
    prettyErrors: false,
    uniqueKeys: false,
  };
  const document = parseDocument(text, { ...options, logLevel: 'error' });
  const lineOf = (node: unknown): number => lineCounter.linePos((isNode(node) && node.range?.[0]) || 0).line;
  const fail = (line: number, cause: string): never => {
    throw new Error(`${path}:${line}: not valid YAML: ${cause}`);
  };
  const [error] = document.errors;
  if (error)
    fail(
      lineCounter.linePos(error.pos[0]).line,
      error.code === 'MULTIPLE_DOCS' ? 'a second document starts here' : error.message,
    );

  const pairs = new Map<YAMLMap, Map<string, Pair>>();
  const anchors = new Set<string>();
  visit(document, {
    Node(_, node) {
      if (isAlias(node) && !anchors.has(node.source)) fail(lineOf(node), `*${node.source} names no anchor above it`);
      if (node.anchor) anchors.add(node.anchor);
      if (isScalar(node) && typeof node.value === 'bigint' && Number.isSafeInteger(Number(node.value)))
        node.value = Number(node.value);
      if (!isMap(node)) return;
      const byKey = new Map<string, Pair>();
      for (const pair of node.items) {
        const key = keyText(pair);
        if (byKey.has(key) && key !== 'Symbol(<<)')
          fail(lineOf(pair.key), `the key ${key} is also on line ${lineOf(byKey.get(key)!.key)}`);
        byKey.set(key, pair);
      }
      pairs.set(node, byKey);
    },
  });

  let root: unknown;
  try {
    root = document.toJS({ maxAliasCount: 100_000 });
  } catch (cause) {
    fail(1, (cause as Error).message);
  }
  return {
    root,
    lineOf(keys) {
      let node: unknown = document.contents;
      let found = node;
      for (const key of keys) {
        const pair = isMap(node) ? pairs.get(node)?.get(String(key)) : undefined;
        node = isSeq(node) ? node.items[Number(key)] : pair?.value;
        found = pair?.key ?? node ?? found;
      }
      return lineOf(found);
    },
  };
}
