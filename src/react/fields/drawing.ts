import { createContext, useContext, type ComponentType, type ReactNode } from 'react';
import type { FieldController } from '../../binding/controller/index.js';
import type { Field } from '../../binding/index.js';
import type { Controls, Override } from './controls.js';
import type { Selection } from './selection.js';

/** A field to draw. */
export interface Place {
  readonly field: FieldController;
  /** Its path from the `of` of `<Fields>`, with `[]` for any row or entry. */
  readonly pattern: string;
  readonly label?: string | undefined;
}

/** What one `<Fields>` tells all that it draws. */
export interface Drawing extends Selection {
  readonly controls: Controls;
  readonly byPath?: Readonly<Record<string, Override>> | undefined;
  readonly byType?: Readonly<Record<string, Override>> | undefined;
  readonly hintAt?: ((path: string) => ReactNode) | undefined;
  /** Draws any field. It comes this way since the containers that it draws need it in turn. */
  readonly AnyField: ComponentType<Place>;
}

export const DrawingContext = /* @__PURE__ */ createContext<Drawing | undefined>(undefined);

export const useDrawing = (): Drawing => useContext(DrawingContext)!;

/** A reference to a property or an entry. */
export const referenceTo = (parent: FieldController, key: string): Field<never> | undefined =>
  (parent.ref as unknown as Record<string, Field<never> | undefined>)[key];
