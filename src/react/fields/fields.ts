'use client';

import { createElement, useMemo, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { controllerOf } from '../../binding/controller/index.js';
import type { Field } from '../../binding/index.js';
import { AnyField } from './any-field.js';
import type { ControlProps, Controls } from './controls.js';
import { DrawingContext } from './drawing.js';
import { assertDrawable } from './mistakes.js';
import { Properties } from './properties.js';
import type { Selection } from './selection.js';

type Overrides = Readonly<Record<string, ComponentType<ControlProps>>>;

/** The props of `<Fields>`. */
export interface FieldsProps extends Selection {
  /** `form.fields`, or any field. An object is drawn without a group around it. */
  readonly of: Field<unknown>;
  readonly controls: Controls;
  /** Other controls for some paths. Each may be a component, or a function that is written inline. */
  readonly byPath?: Overrides | undefined;
  /** The same for the name of a model, or for a kind of property such as `boolean`. */
  readonly byType?: Overrides | undefined;
  /** Gives the hint for a path. */
  readonly hintAt?: ((path: string) => ReactNode) | undefined;
}

/** Draws every property of a model with the fitting control. */
export function Fields({ of, controls, include, exclude, order, byPath, byType, hintAt }: FieldsProps): ReactElement {
  const field = controllerOf(of);
  const value = useMemo(
    () => ({ controls, include, exclude, order, byPath, byType, hintAt, AnyField }),
    [controls, include, exclude, order, byPath, byType, hintAt],
  );
  if (process.env.NODE_ENV !== 'production') assertDrawable(field, value);
  const place = { field, pattern: '' };
  const drawn = field.property.target ? createElement(Properties, place) : createElement(AnyField, place);
  return createElement(DrawingContext.Provider, { value }, drawn);
}
