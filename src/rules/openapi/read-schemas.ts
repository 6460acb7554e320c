import { isPlain, read } from '../../model/objects.js';
import { KINDS } from '../resolve-type.js';
import type {
  BuiltInType,
  ElementRule,
  EnumValue,
  ModelRule,
  PropertyRule,
  Rules,
  RuleWarning,
} from '../rules-format.js';
import { discriminatorOf } from './discriminator.js';
import { lastKey, rootName, schemasOf, type NamedSchema } from './named-schemas.js';
import { CHECKED_KEYWORDS, constraintsOf, sourceOf } from './schema-constraints.js';
import { child, dereference, keyword, members, type SchemaFile, type SchemaNode } from './schema-node.js';
import {
  anyHas,
  branches,
  branchValues,
  included,
  inherits,
  isNullable,
  lineage,
  partsOf,
  typesOf,
  valuesOf,
} from './schema-parts.js';
import { hasShape, isModel, requiredNames, scalarType } from './schema-type.js';
import { uncheckedKeywords } from './unchecked-keywords.js';

/** The property that is being read, and the schemas of the collections around the value. */
interface Place {
  readonly model: string;
  readonly property: string;
  readonly around: readonly unknown[];
}

const MAP_KEYWORDS = ['additionalProperties', 'minProperties', 'maxProperties'];

const schemasAt = (parts: readonly SchemaNode[], name: string): SchemaNode[] =>
  parts.map((part) => child(part, name)).filter((node) => isPlain(node.value));

/** Turns the schemas of one document into rules. What `allOf` takes in is copied, so no model extends another. */
class SchemaReader {
  readonly models = new Map<string, ModelRule>();
  readonly enums = new Map<string, EnumValue[]>();
  readonly warnings: RuleWarning[] = [];
  /** The names of models and enums, by their schemas. */
  private readonly names = new Map<string, string>();
  private readonly ids = new Map<unknown, number>();
  private readonly taken = new Set<string>();
  private readonly heirs = new Map<unknown, NamedSchema[]>();
  private readonly queue: [name: string, nodes: readonly SchemaNode[]][] = [];
  private readonly declared: readonly NamedSchema[];
  private readonly wholePatterns: boolean;

  constructor(file: SchemaFile, wholePatterns: boolean) {
    const { declared, bodies } = schemasOf(file);
    this.declared = declared;
    this.wholePatterns = wholePatterns;
    for (const entry of declared) this.declare(entry);
    for (const [name, node] of bodies) if (isModel(partsOf([node]))) this.modelName([node], name);
    for (const [name, nodes] of this.queue) this.models.set(name, this.readModel(name, nodes));
  }

  private identity(nodes: readonly SchemaNode[]): string {
    return nodes.map(({ value }) => this.ids.get(value) ?? this.ids.set(value, this.ids.size).size - 1).join();
  }

  private declare([name, node]: NamedSchema): void {
    const parts = partsOf([node]);
    const values = valuesOf(parts);
    // An object with no properties is a model too, unless it is a map or a choice.
    const empty = typesOf(parts)?.join() === 'object' && !anyHas(parts, ...MAP_KEYWORDS, 'oneOf', 'anyOf');
    if (!values && !isModel(parts) && !empty) return;
    const free = this.claim(name, false);
    this.names.set(this.identity([node]), free);
    if (values) this.enums.set(free, values);
    else this.queue.push([free, [node]]);
    for (const { value } of lineage(node)) {
      if (value !== node.value) (this.heirs.get(value) ?? this.heirs.set(value, []).get(value)!).push([name, node]);
    }
  }

  private claim(wanted: string, invented: boolean): string {
    let name = wanted;
    for (let count = 2; this.taken.has(name) || (invented && read(KINDS, name)); count++) name = `${wanted}${count}`;
    this.taken.add(name);
    return name;
  }

  private builtIn(type: BuiltInType): string {
    return this.taken.has(type) ? `$${type}` : type;
  }

  /** Looks through wrappers, such as a `$ref` with a description, to the schemas that give the object its shape. */
  private modelName(schemas: readonly SchemaNode[], wanted: string): string {
    const unwrap = (node: SchemaNode, depth: number): SchemaNode => {
      if (this.names.has(this.identity([node])) || hasShape([node]) || depth > 200) return node;
      const inner = included(node).filter((part) => hasShape(partsOf([part])));
      return inner.length === 1 ? unwrap(inner[0]!, depth + 1) : node;
    };
    const shaped = schemas
      .filter((node) => schemas.length === 1 || hasShape(partsOf([node])))
      .map((node) => unwrap(node, 0));
    const nodes = [...new Map(shaped.map((node) => [node.value, node])).values()];
    const identity = this.identity(nodes);
    let name = this.names.get(identity);
    if (name === undefined) {
      const [node] = nodes as [SchemaNode];
      const outside = nodes.length === 1 && node.file !== schemas[0]!.file;
      name = this.claim(!outside ? wanted : node.keys.length > 0 ? lastKey(node) : rootName(node), true);
      this.names.set(identity, name);
      this.queue.push([name, nodes]);
    }
    return name;
  }

  private warn({ model, property }: Place, part: SchemaNode, constraint: string, message: string): void {
    const { $source } = sourceOf(part, constraint);
    this.warnings.push({ model, property, constraint, message, ...($source && { source: $source }) });
  }

  private warnOfRest(place: Place, part: SchemaNode, checked: readonly string[]): void {
    for (const [name, reason] of uncheckedKeywords(part, checked)) this.warn(place, part, name, reason);
  }

  private readModel(model: string, nodes: readonly SchemaNode[]): ModelRule {
    const parts = partsOf(nodes);
    const required = new Set(parts.flatMap(requiredNames));
    const schemas = new Map<string, SchemaNode[]>();
    for (const node of parts.flatMap((part) => members(part, 'properties', 'an object'))) {
      schemas.set(lastKey(node), [...(schemas.get(lastKey(node)) ?? []), node]);
    }
    const heirs = (base: SchemaNode): NamedSchema[] => this.heirs.get(base.value) ?? [];
    const discriminator = nodes.length === 1 ? discriminatorOf(nodes[0]!, this.declared, heirs) : undefined;

    const properties: Record<string, PropertyRule> = {};
    for (const property of new Set([...schemas.keys(), ...required])) {
      const place = { model, property, around: [] };
      if (property === '__proto__') this.warn(place, nodes[0]!, 'properties', 'a model cannot have this property');
      else properties[property] = this.readValue(schemas.get(property) ?? [], place, required.has(property));
    }
    for (const part of parts) {
      // A child has made the choice that its parent offers.
      const isPart = (branch: SchemaNode): boolean => parts.some(({ value }) => value === dereference(branch).value);
      const chosen = (name: string): boolean => anyHas([part], 'discriminator') || branches(part, name).some(isPart);
      this.warnOfRest({ model, property: '', around: [] }, part, ['properties', ...['oneOf', 'anyOf'].filter(chosen)]);
    }
    if (!discriminator?.choices.size) return { properties };

    const { property, choices } = discriminator;
    if (!schemas.has(property) && property !== '__proto__') {
      properties[property] = { type: this.builtIn('String'), constraints: [{ type: 'NotNull' }] };
    }
    const submodels = [...choices].map(([value, choice]) => {
      // A submodel applies in place of this model, so one that does not inherit its properties is given them.
      const whole = schemas.size === 0 || inherits(choice, nodes[0]!);
      return [value, this.modelName(whole ? [choice] : [nodes[0]!, choice], `${model}.${value}`)] as const;
    });
    return { discriminator: property, submodels: Object.fromEntries(submodels), properties };
  }

  /** The type of a value, the family of keywords that apply to it, and which other keywords the type covers. */
  private readType(nodes: readonly SchemaNode[], parts: SchemaNode[], place: Place): [PropertyRule, string, string[]] {
    const types = typesOf(parts);
    const [type = ''] = types?.length === 1 ? types : [];
    const family = type === 'integer' ? 'number' : type;
    const values = valuesOf(parts);
    if (values) {
      const names = parts.map((part) => this.names.get(this.identity([part])) ?? '');
      const name = names.findLast((found) => this.enums.get(found)?.length === values.length);
      const lists = ['oneOf', 'anyOf'].filter((list) => parts.some((part) => branchValues(part, list)));
      return [
        name ? { type: name } : { type: this.builtIn('Enum'), values },
        family,
        ['enum', 'const', 'format', ...lists],
      ];
    }
    if (type === 'array' || (type === 'object' && anyHas(parts, ...MAP_KEYWORDS))) {
      const name = type === 'array' ? 'items' : 'additionalProperties';
      // Beside these keywords, the schema holds only for the elements that they leave.
      const inner = anyHas(parts, 'prefixItems', 'patternProperties') ? [] : schemasAt(parts, name);
      const around = [...place.around, ...nodes.map((node) => node.value)];
      const elements: ElementRule = this.readValue(inner, { ...place, around }, type === 'array' && inner.length > 0);
      const collection = this.builtIn(type === 'array' ? 'List' : 'Map');
      return [{ type: collection, elements }, type === 'array' ? type : 'map', inner.length > 0 ? [name] : []];
    }
    if (types && types.length !== 1) this.warn(place, parts.at(-1)!, 'type', 'a choice of types is not checked');
    const [scalar, formatChecked] = scalarType(type, parts);
    const covered = formatChecked ? ['format'] : [];
    if (type !== 'string' || scalar === 'String') return [{ type: this.builtIn(scalar) }, family, covered];
    // A date is never empty, which is all that `minLength: 1` asks.
    const notEmpty = parts.every((part) => Number(keyword(part, 'minLength') ?? 0) <= 1);
    return [{ type: this.builtIn(scalar) }, '', notEmpty ? [...covered, 'minLength'] : covered];
  }

  private readValue(nodes: readonly SchemaNode[], place: Place, listed: boolean): PropertyRule {
    if (place.around.length > 20 || nodes.some((node) => place.around.includes(node.value))) {
      if (nodes[0])
        this.warn(place, nodes[0], '$ref', 'a collection that holds itself is checked only at its first levels');
      return { type: this.builtIn('Object') };
    }
    const parts = partsOf(nodes);
    const flagged = (name: string): boolean => parts.some((part) => keyword(part, name) === true);
    // A read-only property is required of the server's replies, and never of what a form sends.
    const required =
      (listed || nodes.some((node) => keyword(node, 'required') === true)) &&
      !isNullable(parts) &&
      !flagged('readOnly');
    const title = nodes.map((node) => keyword(node, 'title')).findLast((text) => typeof text === 'string');
    const label = title && place.around.length === 0 ? { label: title } : {};
    if (isModel(parts)) {
      const type = this.modelName(nodes, `${place.model}.${place.property}`);
      return { type, ...label, ...(required && { constraints: [{ type: 'NotNull' }] }), valid: true };
    }
    const [{ elements, ...rule }, family, covered] = this.readType(nodes, parts, place);
    for (const part of parts) this.warnOfRest(place, part, [...covered, ...(CHECKED_KEYWORDS[family] ?? [])]);
    const constraints = constraintsOf(parts, family, required, this.wholePatterns);
    return { ...rule, ...label, ...(constraints.length > 0 && { constraints }), ...(elements && { elements }) };
  }
}

/** The rules that an OpenAPI document or a JSON Schema states, and a warning for each that they cannot hold. */
export function readSchemas(file: SchemaFile, wholePatterns = false): Rules {
  const { models, enums, warnings } = new SchemaReader(file, wholePatterns);
  return { version: 1, enums: Object.fromEntries(enums), models: Object.fromEntries(models), warnings };
}
