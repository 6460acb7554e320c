import { isPlain, read } from '../../model/objects.js';
import type { Rules } from '../rules-format.js';
import { matchesName, reachableFrom } from '../select-models.js';
import { bodySchemas, operationsOf, schemasOf, type NamedSchema } from './named-schemas.js';
import { readModel } from './read-model.js';
import { MAP_KEYWORDS } from './read-value.js';
import { Reading } from './reading.js';
import { anyHas, child, type SchemaFile } from './schema-node.js';
import { CHOICE_KEYWORDS, lineage, openChoices, partsOf } from './schema-parts.js';
import { alternativesOf, hasShape, isModel, typesOf } from './schema-type.js';
import { valuesOf } from './schema-values.js';

/** How to read a document. */
export interface SchemaOptions {
  /** The models that are asked for. A fault in a schema that none of them needs is passed over. */
  readonly include?: readonly string[] | undefined;
  readonly wholePatterns?: boolean | undefined;
}

function declare(reading: Reading, [name, node]: NamedSchema): void {
  const parts = partsOf([node]);
  const values = valuesOf(parts);
  // An object with no properties is a model too, unless it is a map or a choice.
  const isEmpty = typesOf(parts)?.join() === 'object' && !anyHas(parts, ...MAP_KEYWORDS, ...CHOICE_KEYWORDS);
  if (!values && !isModel(parts) && !isEmpty) return;
  const free = reading.names.declare(name, node);
  if (values) reading.enums.set(free, values);
  else reading.names.add({ name: free, nodes: [node] });
  for (const base of lineage(node)) {
    if (base.value !== node.value) reading.heirs.set(base.value, [...reading.heirsOf(base), [name, node]]);
  }
}

/** A form's value is an object, so a body that may also be something else has a model for when it is one, and a list has one for its items. */
function declareBody(reading: Reading, [name, operation]: NamedSchema): void {
  const schemas = bodySchemas(operation);
  const body =
    schemas.find((node) => isModel(partsOf([node]))) ??
    schemas.find((node) => alternativesOf(partsOf([node])).some(hasShape));
  if (body) return void reading.names.modelOf([body], name);
  const items = partsOf(schemas.slice(0, 1))
    .map((part) => child(part, 'items'))
    .filter(({ value }) => isPlain(value));
  if (items.length > 0 && isModel(partsOf(items))) return void reading.names.modelOf(items, `${name}Item`);
  for (const { part, name: keyword } of openChoices(partsOf(schemas.slice(0, 1)))) {
    reading.warn(
      { model: name, property: '' },
      part,
      keyword,
      'the body has no model, as no alternative has properties',
    );
  }
}

/** The rules that an OpenAPI document or a JSON Schema states, and a warning for each that they cannot hold. */
export function readSchemas(file: SchemaFile, { include, wholePatterns = false }: SchemaOptions = {}): Rules {
  const reading = new Reading(wholePatterns);
  const { models, enums, schemas, warnings, names, shared } = reading;
  const faults = { models: new Map<string, unknown>(), schemas: new Map<string, unknown>() };
  const attempt = (table: keyof typeof faults, name: string, step: () => unknown): void => {
    try {
      step();
    } catch (error) {
      if (!include) throw error;
      faults[table].set(name, error);
    }
  };

  const { declared, paths } = schemasOf(file);
  for (const [name, node] of declared.toReversed()) reading.declared.set(name, node);
  for (const entry of declared) attempt('models', entry[0], () => declare(reading, entry));
  for (const item of paths) {
    // A path that cannot be read has no name to be asked for by.
    attempt('models', '', () => {
      for (const entry of operationsOf(item)) attempt('models', entry[0], () => declareBody(reading, entry));
    });
  }
  for (const model of names.pending)
    attempt('models', model.name, () => models.set(model.name, readModel(reading, model)));
  for (const { name, read: reduce } of shared.pending) attempt('schemas', name, () => schemas.set(name, reduce()));

  const rules: Rules = {
    enums: Object.fromEntries(enums),
    models: Object.fromEntries(models),
    ...(schemas.size > 0 && { schemas: Object.fromEntries(schemas) }),
    warnings: [...warnings.values()],
  };
  if (!include || faults.models.size + faults.schemas.size === 0) return rules;

  const standIns = [...faults.models.keys()].filter((name) => name && !read(rules.enums, name));
  for (const name of standIns) models.set(name, { properties: {} });
  const whole = { ...rules, models: Object.fromEntries(models) };
  const needed = reachableFrom(
    whole,
    [...models.keys()].filter((name) => include.some((each) => matchesName(each, name))),
  );
  for (const table of ['models', 'schemas'] as const) {
    for (const [name, error] of faults[table]) if (needed[table].has(name)) throw error;
  }
  return rules;
}
