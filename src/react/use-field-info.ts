'use client';

import { controllerOf, type FieldController, type FieldState } from '../binding/controller/index.js';
import type { Field } from '../binding/index.js';
import { findMessage } from '../messages/bundle.js';
import { labelOf } from '../messages/wording.js';
import { shallowEqual } from '../model/equal.js';
import type { Property } from '../model/property.js';
import { viewOf } from './page.js';
import { plainWords } from './plain-words.js';
import { useStore } from './use-store.js';

/** What `useFieldInfo` returns. */
export interface FieldInfo {
  /** The label that the model or a bundle gives it, or else its name in plain words. */
  readonly label: string;
  readonly property: Property;
  readonly required: boolean;
  /** Whether the domain has only a getter for it. */
  readonly readOnly: boolean;
  /** Those of the form, for a converter or a calendar. */
  readonly locale: string;
  readonly timeZone: string;
  /** The label of an enum's value or a boolean: the bundle's text for `<name>.<value>`, or the value in plain words. */
  readonly labelOfValue: (value: string | number | boolean) => string;
  /** The text for a key in the form's `messages`, or else the fallback. `{label}` in either stands for `label`. */
  readonly translate: (key: string, fallback: string, label?: string) => string;
}

/** A row or an entry goes by the name of its collection. */
const nameOf = (field: FieldController): string =>
  field.parent?.property.element ? nameOf(field.parent) : `${field.steadyKey}`;

export function translate(field: FieldController, key: string, fallback: string, label = ''): string {
  const found = findMessage(field.form.options.messages, field.store.getState().context.locale, key);
  return (typeof found === 'string' ? found : fallback).replaceAll('{label}', () => label);
}

/** Unlike `field.label()`, it leaves out the label of an input, which is often this very one. */
export function modelLabelOf(field: FieldController): string {
  const { form, property, path, parent } = field;
  const language = { locale: field.store.getState().context.locale, messages: form.options.messages };
  const find = (at: string): string | undefined => labelOf({ path: at, property, root: form.model }, language);
  const found = find(path) ?? (form.options.messages && find(path.replace(/\[.*?\]/g, '')));
  return found ?? (viewOf(field).words ??= parent?.property.key ? `${field.steadyKey}` : plainWords(nameOf(field)));
}

type Facts = Pick<FieldInfo, 'property' | 'required' | 'readOnly'> & Pick<FieldState, 'context'>;

/** The same object for as long as none of them changes. */
function factsOf(field: FieldController, { required, readOnly, context }: FieldState): Facts {
  const view = viewOf(field);
  const facts = { property: field.property, required, readOnly, context };
  return (shallowEqual(facts, view.facts) ? view.facts : (view.facts = facts)) as Facts;
}

/** What a control shows around its input. It binds nothing, and a keystroke does not render the component again. */
export function useFieldInfo(reference: Field<unknown>): FieldInfo {
  const field = controllerOf(reference);
  const { property, required, readOnly, context } = useStore(field.store, (state) => factsOf(field, state));
  return {
    label: modelLabelOf(field),
    property,
    required,
    readOnly,
    locale: context.locale,
    timeZone: context.timeZone,
    labelOfValue: (value) =>
      typeof value === 'boolean'
        ? translate(field, `${nameOf(field)}.${value}`, translate(field, `controls.${value}`, value ? 'Yes' : 'No'))
        : translate(field, `${nameOf(field)}.${value}`, valueInWords(value)),
    translate: (key, fallback, label) => translate(field, key, fallback, label),
  };
}

/** Only a name is reworded. A code such as `EUR`, `XL`, `A+` or `de-CH` stays as it is. */
const valueInWords = (value: string | number): string =>
  /^\p{L}\w{3,}$|^[a-z]{3}$/u.test(`${value}`) ? plainWords(`${value}`) : `${value}`;
