import {
  anything,
  hasParts,
  unsupported,
  type Issue,
  type Layout,
  type Parsed,
  type Parser,
  type Part,
} from '../part.js';
import { layoutOfAlternatives, layoutOfValues } from '../reading/alternatives.js';
import { layoutOfInstances, once, oncePer, refined, skippedWhenMissing } from '../reading/parts.js';
import { transformed } from '../reading/user-functions.js';
import { keysOf, type StandardIssue, type StandardResult } from './standard-result.js';

interface Meta {
  readonly message?: unknown;
  readonly format?: string;
}

interface RawIssue extends StandardIssue {
  readonly code: string;
  readonly meta?: Meta;
}

/** A node of ArkType. Each member of `inner` is there for the kinds that have it. */
export interface Node {
  readonly kind: string;
  readonly meta: Meta;
  readonly expression: string;
  readonly hasMorph?: boolean;
  /** What an alias stands for. */
  readonly resolution: Node;
  readonly inner: {
    readonly unit?: unknown;
    readonly domain?: Node | string;
    readonly proto?: Node | (abstract new () => unknown);
    readonly branches?: readonly Node[];
    readonly in?: Node;
    readonly morphs?: readonly (Node | ((value: unknown) => unknown))[];
    readonly divisor?: Node;
    readonly minLength?: Node;
    readonly rule?: unknown;
    readonly pattern?: readonly Node[];
    readonly predicate?: readonly Node[];
    readonly structure?: Node;
    readonly required?: readonly Node[];
    readonly optional?: readonly Node[];
    readonly index?: readonly Node[];
    readonly sequence?: Node;
    readonly variadic?: Node;
    readonly signature?: Node;
    readonly key?: string | symbol;
    readonly value?: Node;
    readonly default?: unknown;
  };
  readonly $: { node(kind: 'intersection', inner: object): Node };
  readonly '~standard': { validate(value: unknown): StandardResult<RawIssue> };
}

const isNode = (value: unknown): value is Node => !!(value as Node | undefined)?.inner;

function issueOf(issue: RawIssue): Issue {
  // This is all that ArkType can say of a `narrow` that only returns false.
  const isUnexplained = issue.message.includes('an anonymous predicate');
  const isAboutType = isUnexplained || /^(domain|proto|unit|union|required)$/.test(issue.code);
  const typeWording = !isAboutType ? undefined : issue.meta?.message ? 'own' : 'technical';
  return { path: keysOf(issue), message: issue.message, typeWording };
}

/** ArkType is synchronous throughout. */
function parserOf(node: Node): Parser & Pick<Part, 'finish'> {
  const parse = (input: unknown): Parsed => {
    const result = node['~standard'].validate(input);
    if (!result.issues) return { issues: [], value: result.value, hasValue: true };
    const issues = Array.from(result.issues, issueOf);
    return { issues, value: input, hasValue: node.hasMorph === false && !issues.some((issue) => issue.typeWording) };
  };
  return { parseNow: parse, parseLater: (value) => Promise.resolve(parse(value)), finish: parse };
}

/** Each `narrow` of a node on its own. */
const predicatesOf = ({ $, inner }: Node): Parser[] =>
  (inner.predicate ?? []).map((predicate) => parserOf($.node('intersection', { predicate: [predicate] })));

function layoutOfText({ inner: { pattern = [], minLength } }: Node): Layout {
  const { message } = minLength?.inner.rule === 1 ? minLength.meta : {};
  const emptyTextMessage = () => (typeof message === 'string' ? message : undefined);
  const formats = pattern.map(({ meta }) => meta.format);
  const kind = formats.includes('date') ? 'date' : formats.includes('date-time') ? 'instant' : 'string';
  return { kind, emptyTextMessage };
}

/** Reads a type of ArkType. */
export function readArkType(root: Node): Part {
  function entryOf({ kind, inner }: Node): [string, Part] {
    const part = partOf(inner.value!);
    const defaultOf = typeof inner.default === 'function' ? (inner.default as () => unknown) : () => inner.default;
    return [inner.key as string, kind === 'optional' ? skippedWhenMissing(part, defaultOf) : part];
  }

  function layoutOfStructure(node: Node): Layout {
    const { structure, predicate, ...bounds } = node.inner;
    const { required = [], optional = [], index = [], sequence } = structure!.inner;
    const props = [...required, ...optional].filter(({ inner }) => typeof inner.key === 'string');
    // Where parts are transformed, a predicate here is a `filter`, which wants their input.
    const isFilter = node.hasMorph !== false || optional.some(({ inner }) => 'default' in inner);
    const refinements = predicate && !isFilter ? predicatesOf(node) : [];
    if (sequence) {
      const { variadic, ...fixed } = sequence.inner;
      if (!variadic || Object.keys(fixed).some((key) => key !== 'minVariadicLength')) return unsupported('a tuple');
      const length = parserOf(node.$.node('intersection', bounds));
      return { kind: 'list', element: () => partOf(variadic), refinements: [length, ...refinements] };
    }
    const { signature, value } = index[0]?.inner ?? {};
    if (value && !props.length)
      return { kind: 'record', key: partOf(signature!), element: () => partOf(value), refinements };
    return { kind: 'object', entries: once(() => Object.fromEntries(props.map(entryOf))), refinements };
  }

  function layoutOfMorph({ inner }: Node): Layout {
    const [first, ...stages] = [...(inner.in ? [inner.in] : []), ...inner.morphs!];
    const [start, rest] = isNode(first) ? [partOf(first), stages] : [anything('unknown'), [first!, ...stages]];
    return rest.reduce<Layout>((layout, stage) => {
      if (!isNode(stage)) return transformed(layout, stage);
      const isNarrow = Object.keys(stage.inner).join() === 'predicate';
      return isNarrow && hasParts(layout) ? refined(layout, predicatesOf(stage)) : { ...layout, isTransformed: true };
    }, start);
  }

  function layoutOf(node: Node): Layout {
    const { kind, inner } = node;
    if (kind === 'alias') return partOf(node.resolution);
    if (!Object.keys(inner).length) return anything('unknown');
    if (kind === 'unit') return layoutOfValues([inner.unit]);
    if (kind === 'union') return layoutOfAlternatives(inner.branches!.map(partOf));
    if (kind === 'morph') return layoutOfMorph(node);
    if (inner.structure) return layoutOfStructure(node);
    const domain = isNode(inner.domain) ? inner.domain.inner.domain : inner.domain;
    const proto = isNode(inner.proto) ? inner.proto.inner.proto : inner.proto;
    if (domain === 'string') return layoutOfText(node);
    if (domain === 'number') return { kind: Number.isInteger(inner.divisor?.inner.rule) ? 'integer' : 'number' };
    if (domain === 'bigint') return { kind: 'bigint' };
    const instances = proto && layoutOfInstances((value) => value instanceof (proto as new () => unknown));
    return instances ?? unsupported(`of the type ${node.expression}`);
  }

  const partOf: (node: Node) => Part = oncePer((node) => ({ ...layoutOf(node), ...parserOf(node) }));
  return partOf(root);
}
