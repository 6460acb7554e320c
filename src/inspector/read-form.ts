import { controllerOf, describeField, type FieldController } from '../binding/controller/index.js';
import type { Field } from '../binding/index.js';
import type { Key } from '../model/objects.js';
import { controlsOf, elementOf, shownText } from '../react/control.js';
import type { ConstraintDescription } from '../validation/describe-constraints.js';

/** What a field holds now. Nothing in it is masked. */
export interface Reading {
  readonly path: string;
  /** Whether it is an object or a collection, whose parts are fields of their own. */
  readonly hasParts: boolean;
  readonly text: string | undefined;
  readonly draft: unknown;
  readonly domain: unknown;
  readonly flags: readonly string[];
  readonly constraints: readonly ConstraintDescription[];
  /** The errors that show. */
  readonly violations: readonly { readonly constraint: string }[];
}

/** A field of a form, or the form's own object. */
export interface Place {
  /** Stays with a row as it moves. */
  readonly id: string;
  /** The names that lead here. `null` stands for any row of a list. */
  readonly keys: readonly (Key | null)[];
  readonly inputs: readonly Element[];
  read(): Reading;
}

function read(field: FieldController): Reading {
  const state = field.store.getState();
  const { path, typed, dirty, touched, validating, readOnly } = state;
  const { hasParts, isChecked, draft, domain, constraints, violations } = describeField(field);
  const flags = Object.entries({ dirty, touched, validating, 'read-only': readOnly, 'not checked': !isChecked });
  return {
    path,
    hasParts,
    text: typed?.text ?? (hasParts ? undefined : shownText(field, field.inputs[0] ?? {}, state)),
    draft,
    domain,
    flags: flags.filter(([, isSet]) => isSet).map(([name]) => name),
    constraints,
    violations,
  };
}

/** The form's object and then all its fields, each before its parts. */
export function placesOf(fields: Field<unknown>): Place[] {
  const places: Place[] = [];
  const visit = (field: FieldController, id: string, keys: Place['keys']): void => {
    const inputs = controlsOf(field).flatMap((control) => elementOf(control) ?? []);
    places.push({ id, keys, inputs, read: () => read(field) });
    for (const child of field.children()) {
      visit(child, id + JSON.stringify([child.steadyKey]), [...keys, field.hasRows ? null : child.steadyKey]);
    }
  };
  visit(controllerOf(fields), '', []);
  return places;
}
