import { findProperty, submodelsOf } from '../model/inheritance.js';
import type { Model } from '../model/model.js';
import { joinPath, parsePath, rootProperty } from '../model/path.js';
import type { Property } from '../model/property.js';

/** A map of such maps. Every path fits it, so the path parser splits a path before any model is asked. */
const anything = {
  key: {},
  get element(): Property {
    return anything;
  },
} as Property;

function pointerKeys(pointer: string): string[] {
  let plain = pointer;
  try {
    if (pointer[0] === '#') plain = decodeURIComponent(pointer.slice(1));
  } catch {
    // A lone `%` is a server's mistake. The key may still be one that the model has.
    plain = pointer.slice(1);
  }
  const keys = plain.replace(/^\/|\/$/g, '');
  return keys ? keys.split('/').map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~')) : [];
}

/** The keys of a JSON Pointer, a JSONPath, a dotted path, or a Java path with nodes such as `<list element>`. */
export function splitPath(path: string): string[] {
  if (/^[#/]/.test(path)) return pointerKeys(path);
  const plain = path.replace(/^\$(\.|$|(?=\[))/, '').replace(/(\[[^[\]]*\])|\.?<[^<>]*>/g, '$1');
  return parsePath(anything, plain)?.map((step) => String(step.key)) ?? [path];
}

/** The property that a server means. `PostCode` and `post_code` are `postCode`, unless two properties fit. */
function propertyName(model: Model, key: string): string | undefined {
  if (findProperty(model, key)) return key;
  const loose = (name: string): string => name.replace(/[_-]/g, '').toLowerCase();
  const wanted = loose(key);
  const names = [model, ...Object.values(submodelsOf(model))].flatMap(({ properties }) => Object.keys(properties));
  const [name, rival] = new Set(names.filter((candidate) => loose(candidate) === wanted));
  return rival ? undefined : name;
}

function withoutModel(keys: readonly string[]): string | undefined {
  if (keys.some((key) => key in Object.prototype)) return undefined;
  return keys.reduce((path, key) => joinPath(path, /^\d*$|[.[]/.test(key) ? `[${key}]` : key), '');
}

/** The model's own path for a server's keys, or `undefined` when it has no such field. */
export function modelPath(keys: readonly string[], model: Model | undefined): string | undefined {
  if (!model) return withoutModel(keys);
  const root = rootProperty(model);
  let property: Property | undefined = root;
  let path = '';
  for (const key of keys) {
    // The server has a set here, so it cannot say which row it means.
    if (property?.kind === 'list' && !key) break;
    const owner: Model | undefined = property?.target?.();
    const name: string | undefined = owner ? propertyName(owner, key) : key;
    if (name === undefined || !property) return undefined;
    path = joinPath(path, owner && !/[.[]/.test(name) ? name : `[${name}]`);
    property = owner ? findProperty(owner, name) : property.element;
  }
  return parsePath(root, path) && path;
}

/** Whether there is a model, and it has a field at these keys. */
export function hasField(keys: readonly string[], model: Model | undefined): boolean {
  return !!model && !!modelPath(keys, model);
}

/** Whether the field at these keys, which the model has, can never hold a list. */
export function holdsOneValue(keys: readonly string[], model: Model): boolean {
  const { property } = parsePath(rootProperty(model), modelPath(keys, model)!)!.at(-1)!;
  return !property.element && property.kind !== 'custom';
}

/** Whether the model has a field of that name which holds no object of its own. */
export function isValueField(key: string, model: Model | undefined): boolean {
  const name = model && propertyName(model, key);
  return name !== undefined && !findProperty(model!, name)!.target;
}
