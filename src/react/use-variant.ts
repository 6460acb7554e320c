'use client';

import { useMemo } from 'react';
import { controllerOf, type FieldController } from '../binding/controller/index.js';
import type { Field, FieldRef } from '../binding/index.js';
import { selectModel } from '../model/inheritance.js';
import { useStore } from './use-store.js';

type Chosen<T, D extends keyof T> = T extends unknown
  ? { readonly [P in D]-?: NonNullable<T[P]> } & { readonly fields: FieldRef<T> }
  : never;

/** What `useVariant` returns. A test of its discriminator `D` narrows `fields` to the references of one variant. */
export type Variant<T, D extends keyof T> =
  Chosen<T, D> | ({ readonly [P in D]: null } & { readonly fields: FieldRef<T> });

function discriminatorOf(object: FieldController, name: string): FieldController {
  const declared = object.property.target?.().discriminator;
  if (declared === name) return controllerOf((object.ref as FieldRef<Record<string, unknown>>)[name]!);
  const cause = declared ? `its discriminator is "${declared}", not "${name}"` : 'it is no union';
  throw new TypeError(`useVariant cannot follow "${object.path}": ${cause}.`);
}

/**
 * The variant that a union holds, with its references. The discriminator is `null` while none is chosen.
 * The component renders again only when the choice changes.
 */
export function useVariant<T, D extends keyof T & string>(field: Field<T>, discriminator: D): Variant<T, D> {
  const object = controllerOf(field);
  const union = object.property.target?.();
  const tag = useStore(discriminatorOf(object, discriminator).store, ({ value }) =>
    selectModel(union!, value) === union ? null : value,
  );
  return useMemo(() => ({ [discriminator]: tag, fields: field }) as Variant<T, D>, [discriminator, tag, field]);
}
