import { decimalConverter, type Converter } from 'bound-form';
import { useFieldInfo, type FieldInfo } from 'bound-form/react';
import { useMemo, useState, type ReactElement } from 'react';
import { IconButton } from './buttons';
import { Icon } from './icons';
import type { TextInputProps, TextProps } from './props';
import { TextInput } from './text-input';
import { say } from './texts';

type Numeric = number | bigint | string;

/** Decimals, dates and times are all strings to the compiler, so it cannot tell every wrong field. */
export function assertKind(control: string, { property: { kind }, label }: FieldInfo, kinds: RegExp): void {
  if (kind === 'custom' || kinds.test(kind)) return;
  throw new TypeError(`<${control}> does not fit "${label}", whose type is ${kind}. Use another control.`);
}

const NUMBERS = /^(integer|int32|int16|long|bigint|number|decimal|year)$/;

export const TextField: (props: TextInputProps<string>) => ReactElement = TextInput;

export function PasswordField(props: TextProps<string>): ReactElement {
  const info = useFieldInfo(props.of);
  const [isShown, setShown] = useState(false);
  const action = isShown ? 'hide' : 'show';
  const end = (
    <IconButton label={say(info, action, props.label)} disabled={!!props.disabled} onClick={() => setShown(!isShown)}>
      <Icon name={action} />
    </IconButton>
  );
  return <TextInput spellCheck={false} {...props} type={isShown ? 'text' : 'password'} end={end} />;
}

/** A text input, so that text which is no number stays on the screen. `end` may name a unit. */
export function NumberField<T extends Numeric>(props: Omit<TextInputProps<T>, 'type'>): ReactElement {
  assertKind('NumberField', useFieldInfo(props.of), NUMBERS);
  return <TextInput {...props} />;
}

/** Groups the thousands, and pads to the digits of the currency. It never rounds, so the amount shown is the one sent. */
function moneyConverter(base: Converter<unknown>, digits: number): Converter<unknown> {
  return {
    ...base,
    format(value, context) {
      const plain = base.format(value, { ...context, inputType: 'choice' });
      const fractionDigits = Math.max(digits, plain.split('.')[1]?.length ?? 0);
      if (!plain || fractionDigits > 100) return base.format(value, context);
      return decimalConverter({ grouping: true, fractionDigits }).format(plain, context);
    },
  };
}

/** `currency` is a code such as `EUR`. */
export function MoneyField<T extends Numeric>(props: TextProps<T> & { readonly currency: string }): ReactElement {
  const { currency, ...rest } = props;
  const info = useFieldInfo(props.of);
  assertKind('MoneyField', info, NUMBERS);
  const { locale, property } = info;
  const { converter, symbol } = useMemo(() => {
    const format = new Intl.NumberFormat(locale, { style: 'currency', currency });
    const digits = property.inputMode === 'decimal' ? (format.resolvedOptions().minimumFractionDigits ?? 0) : 0;
    const keepsOwn = property.chosen ?? property.kind === 'custom';
    return {
      converter: (keepsOwn ? undefined : moneyConverter(property.converter!, digits)) as TextProps<T>['converter'],
      symbol: format.formatToParts(0).find(({ type }) => type === 'currency')?.value,
    };
  }, [locale, currency, property]);
  return <TextInput converter={converter} {...rest} end={symbol} />;
}
