import { FieldError, Input, Label, type InputProps } from 'bound-form/react';
import { useId, type ReactElement, type ReactNode } from 'react';

type Props<T> = InputProps<T> & { hint?: ReactNode };

/** One field for any form and any type: the model converts and checks. */
export function TextField<T>({ hint, ...input }: Props<T>): ReactElement {
  const hintId = useId();
  return (
    <div className="field">
      <Label of={input.of}>{input.label}</Label>
      <Input {...input} aria-describedby={hint ? hintId : undefined} />
      {hint && <small id={hintId}>{hint}</small>}
      <FieldError of={input.of} className="error" />
    </div>
  );
}
