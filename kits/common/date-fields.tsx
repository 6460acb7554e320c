// A kit's own date input drops text that it cannot read. These are its text input, with its picker beside it.
import { useFieldInfo, useSteadyField, type Field, type FieldInfo } from 'bound-form/react';
import type { ReactElement } from 'react';
import { DayPicker, TimePicker } from './pickers';
import type { PickerProps, TextProps } from './props';
import { assertKind } from './text-fields';
import { TextInput } from './text-input';
import { say } from './texts';

type Props = Pick<TextProps<unknown>, 'of' | 'id' | 'label' | 'disabled'>;

/** Reads and writes a field in the ISO format of a native input, in the form's time zone. */
function usePicker({ of, id, label, disabled = false }: Props, inputType: string): PickerProps & { info: FieldInfo } {
  const info = useFieldInfo(of);
  const { value, setValue, setText, blur } = useSteadyField(of as Field<unknown>, { id });
  const { locale, timeZone } = info;
  const converter = info.property.converter!;
  const context = { locale, timeZone, inputType };
  return {
    info,
    locale,
    label: say(info, 'pick', label),
    disabled: disabled || info.readOnly,
    value: value == null ? undefined : converter.format(value, context) || undefined,
    onPick(iso) {
      const result = converter.parse(iso, context);
      // A time that the clocks skip is refused as if it had been typed.
      if (result.ok) setValue(result.value ?? null);
      else setText(iso);
      blur();
    },
  };
}

function PickDay(props: Props): ReactElement {
  const { kind } = useFieldInfo(props.of).property;
  const { value, onPick, ...picker } = usePicker(props, kind === 'date' ? 'date' : 'datetime-local');
  const time = value?.slice(10) ?? (kind === 'dateTime' || kind === 'instant' ? 'T00:00' : '');
  const day = /^\d{4}-\d\d-\d\d/.exec(value ?? '')?.[0];
  return <DayPicker {...picker} value={day} onPick={(picked) => onPick(picked && picked + time)} />;
}

/** For a date, or a date and time. The picker changes only the day. */
export function DateField<T extends string | Date>(props: TextProps<T>): ReactElement {
  const info = useFieldInfo(props.of);
  assertKind('DateField', info, /^(date|dateTime|instant|jsDate|yearMonth|year)$/);
  const hasDay = !/^(year|custom)/.test(info.property.kind);
  return <TextInput autoComplete="off" {...props} end={hasDay && <PickDay {...props} />} />;
}

const twoDigits = (number: number): string => `${number}`.padStart(2, '0');

function PickTime({ step, ...props }: Props & { readonly step: number }): ReactElement {
  const picker = usePicker(props, 'time');
  const { property, locale, timeZone } = picker.info;
  const times = () =>
    Array.from({ length: Math.ceil((24 * 60) / step) }, (_, index) => {
      const value = `${twoDigits(Math.floor((index * step) / 60))}:${twoDigits((index * step) % 60)}`;
      return { value, label: property.converter!.format(value, { locale, timeZone }) };
    });
  return <TimePicker {...picker} times={times} />;
}

/** `step` is the minutes between the times that the picker offers. Any time can be typed. */
export function TimeField({ step = 30, ...props }: TextProps<string> & { readonly step?: number }): ReactElement {
  const info = useFieldInfo(props.of);
  assertKind('TimeField', info, /^time$/);
  const end = info.property.kind === 'time' && <PickTime {...props} step={step} />;
  return <TextInput autoComplete="off" {...props} end={end} />;
}
