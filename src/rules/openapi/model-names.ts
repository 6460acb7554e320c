import { read } from '../../model/objects.js';
import { KINDS } from '../resolve-type.js';
import type { BuiltInType, EnumValue } from '../rules-format.js';
import { assertionsOf } from './assertions.js';
import { rootName } from './named-schemas.js';
import { anyHas, fail, lastKey, type SchemaNode } from './schema-node.js';
import { included, partsOf } from './schema-parts.js';

/** `allOf` can combine a few schemas in ever more ways. GitHub's document needs 3,400 models. */
const MAX_MODELS = 50_000;

/** A model that has a name and is still to be read. */
export interface PendingModel {
  readonly name: string;
  readonly nodes: readonly SchemaNode[];
  /** For the variant of a union: the discriminator and all its values. */
  readonly tag?: { readonly property: string; readonly values: readonly EnumValue[] };
}

/** Gives a list of schemas the same key each time. */
export function identifier(): (nodes: readonly SchemaNode[]) => string {
  const ids = new Map<unknown, number>();
  return (nodes) => nodes.map(({ value }) => ids.get(value) ?? ids.set(value, ids.size).size - 1).join();
}

/** Takes the wanted name, or the first free one with a number after it. */
export function claimIn(taken: Set<string>, wanted: string): string {
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`;
  taken.add(name);
  return name;
}

const hasRules = (own: readonly SchemaNode[], parts = own): boolean =>
  anyHas(own, 'discriminator') || own.some((part) => assertionsOf(part, parts).length > 0);

/** The names of the models and enums of one document. Naming a model puts it in line to be read. */
export class ModelNames {
  readonly pending: PendingModel[] = [];
  private readonly identity = identifier();
  private readonly names = new Map<string, string>();
  private readonly taken = new Set<string>();

  /** Gives a schema the name that the document has for it. */
  declare(wanted: string, node: SchemaNode): string {
    const name = claimIn(this.taken, wanted);
    this.names.set(this.identity([node]), name);
    return name;
  }

  nameOf(node: SchemaNode): string | undefined {
    return this.names.get(this.identity([node]));
  }

  /** A free name that hides no built-in type. */
  invent(wanted: string): string {
    return claimIn(this.taken, read(KINDS, wanted) ? `${wanted}2` : wanted);
  }

  builtIn(type: BuiltInType): string {
    return this.taken.has(type) ? `$${type}` : type;
  }

  add(model: PendingModel): string {
    if (this.pending.push(model) > MAX_MODELS) fail(model.nodes[0]!, `would make more than ${MAX_MODELS} models`);
    return model.name;
  }

  /** Looks through a wrapper, such as a `$ref` with a description, to the schema that has the rules. */
  private unwrap(node: SchemaNode, depth = 0): SchemaNode {
    if (this.nameOf(node) !== undefined || hasRules([node], partsOf([node])) || depth > 200) return node;
    const inner = included(node).filter((part) => hasRules(partsOf([part])));
    return inner.length === 1 ? this.unwrap(inner[0]!, depth + 1) : node;
  }

  /** The model for an object that must satisfy all these schemas. */
  modelOf(schemas: readonly SchemaNode[], wanted: string): string {
    const ruling = schemas.filter((node) => schemas.length === 1 || hasRules(partsOf([node])));
    const nodes = [...new Map(ruling.map((node) => this.unwrap(node)).map((node) => [node.value, node])).values()];
    const identity = this.identity(nodes);
    if (!this.names.has(identity)) {
      const [node] = nodes as [SchemaNode];
      const isOutside = nodes.length === 1 && node.file !== schemas[0]!.file;
      const name = this.invent(!isOutside ? wanted : node.keys.length > 0 ? lastKey(node) : rootName(node));
      this.names.set(identity, this.add({ name, nodes }));
    }
    return this.names.get(identity)!;
  }
}
