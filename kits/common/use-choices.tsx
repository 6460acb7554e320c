import type { FieldInfo } from 'bound-form/react';
import type { ReactNode } from 'react';
import type { ChoiceProps, Many, TagsProps } from './props';
import { useControl, type Control } from './use-control';

/** An option as a kit knows it. `value` is its key. */
export interface Choice {
  readonly value: string;
  readonly label: string;
}

export interface Choosing extends Control<unknown> {
  /** The options, and after them any chosen value that they lack: what would be sent is always on the screen. */
  readonly choices: Choice[];
  readonly chosen: Choice[];
  readonly chosenKeys: string[];
  /** Takes the keys of all that is now chosen. */
  readonly choose: (keys: readonly (string | null | undefined)[]) => void;
  /** The value for a form that posts natively. */
  readonly hiddenInputs: ReactNode;
}

const isPlainValue = (value: unknown): value is string | number | boolean =>
  /^(string|number|boolean)$/.test(typeof value);

function textOf({ property, locale, timeZone }: FieldInfo, value: unknown, inputType?: 'choice'): string {
  const { converter } = property.element ?? property;
  return converter?.format(value, { locale, timeZone, inputType }) ?? '';
}

function itemsOf({ property, field: { value } }: Control<unknown>): unknown[] {
  return (property.element ? [...((value as Many<unknown> | null) ?? [])] : [value]).filter(
    (item) => item != null && item !== '',
  );
}

function setItems({ property, field }: Control<unknown>, items: unknown[]): void {
  field.setValue(!property.element ? (items[0] ?? null) : field.value instanceof Set ? new Set(items) : items);
}

const hiddenInputsOf = ({ field, disabled }: Control<unknown>, texts: string[]): ReactNode =>
  texts.map((text, index) => (
    <input key={index} type="hidden" name={field.inputProps.name} value={text} disabled={disabled} />
  ));

/** Binds a choice of one or of many. The form holds the very options, and the kit sees only their keys. */
export function useChoices<T, V>(props: ChoiceProps<T, V>): Choosing {
  const control = useControl(props, 'select') as Control<unknown>;
  const { kind, values } = control.property.element ?? control.property;
  const options: readonly unknown[] | undefined =
    props.options ?? values ?? (kind === 'boolean' ? [true, false] : undefined);
  if (!options) throw new TypeError(`"${control.field.inputProps.name}" is no enum. Give its control some options.`);

  const labelOf = (option: unknown): string => {
    if (props.labelOf) return props.labelOf(option as T);
    // The variants of a class are named by plain strings.
    if (isPlainValue(option) && /^(enum|boolean|string)$/.test(kind)) return control.labelOfValue(option);
    const text = textOf(control, option);
    if (!text) throw new TypeError(`The options of "${control.field.inputProps.name}" have no text. Give a labelOf.`);
    return text;
  };
  const keyOf = (option: unknown): string =>
    `${props.keyOf?.(option as T) ?? (textOf(control, option, 'choice') || labelOf(option))}`;

  const items = itemsOf(control);
  const byKey = new Map(options.map((option) => [keyOf(option), option]));
  for (const item of items) byKey.set(keyOf(item), item);
  const choiceAt = (value: string): Choice => ({ value, label: labelOf(byKey.get(value)) });
  const chosenKeys = items.map(keyOf);
  return {
    ...control,
    choices: [...byKey.keys()].map(choiceAt),
    chosen: chosenKeys.map(choiceAt),
    chosenKeys,
    choose: (keys) =>
      setItems(
        control,
        keys.flatMap((key) => (key && byKey.has(key) ? [byKey.get(key)] : [])),
      ),
    hiddenInputs: hiddenInputsOf(control, chosenKeys),
  };
}

export interface Tagging extends Control<unknown> {
  readonly tags: string[];
  /** Trims them, and drops those that are empty or there twice. */
  readonly setTags: (tags: readonly string[]) => void;
  readonly hiddenInputs: ReactNode;
}

export function useTags(props: TagsProps): Tagging {
  const control = useControl(props, 'select') as Control<unknown>;
  const tags = itemsOf(control) as string[];
  return {
    ...control,
    tags,
    setTags: (next) => setItems(control, [...new Set(next.map((tag) => tag.trim()).filter(Boolean))]),
    hiddenInputs: hiddenInputsOf(control, tags),
  };
}
