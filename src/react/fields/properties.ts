import { createElement, Fragment, type ReactElement } from 'react';
import { controllerOf, type FieldController } from '../../binding/controller/index.js';
import { selectModel, submodelsOf } from '../../model/inheritance.js';
import { joinPath } from '../../model/path.js';
import { useStore } from '../use-store.js';
import { referenceTo, useDrawing, type Place } from './drawing.js';
import { selectNames } from './selection.js';

/** The choices of a discriminator that is no enum, and so does not list them itself. */
export function variantsOf({ parent, steadyKey, property }: FieldController): string[] | undefined {
  const model = parent?.property.target?.();
  if (property.kind !== 'string' || model?.discriminator !== steadyKey) return undefined;
  const variants = Object.keys(submodelsOf(model));
  return variants.length ? variants : undefined;
}

/** The properties of an object. For a union, those are its switch and the properties of the chosen variant. */
export function Properties({ field, pattern }: Place): ReactElement {
  const drawing = useDrawing();
  const declared = field.property.target!();
  const { discriminator } = declared;
  const tag = discriminator === undefined ? undefined : referenceTo(field, discriminator);
  const model = useStore((tag ? controllerOf(tag) : field).store, ({ value }) =>
    tag ? selectModel(declared, value) : declared,
  );
  const names = [...new Set([...(tag ? [discriminator!] : []), ...Object.keys(model.properties)])];
  const fields = selectNames(names, pattern, drawing).map((name) =>
    createElement(drawing.AnyField, {
      key: name,
      field: controllerOf(referenceTo(field, name)!),
      pattern: joinPath(pattern, name),
    }),
  );
  return createElement(Fragment, null, fields);
}
