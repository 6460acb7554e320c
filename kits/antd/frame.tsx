// `Form.Item` belongs to Ant Design's own form state, so the frame is drawn here, from the theme's tokens.
import { theme } from 'antd';
import { ErrorSummary as Summary, FieldError, FieldWarning, Label, type ErrorSummaryProps } from 'bound-form/react';
import type { CSSProperties, ReactElement, ReactNode } from 'react';
import './controls.css';
import type { GroupProps } from './props';
import { useFraming, type Control, type Framing } from './use-control';

/** How far down the buttons of a row start, to stand beside its input. */
export const ACTIONS_OFFSET = '1.625rem';

/** The variables of controls.css. The usual colours of errors and warnings are too pale for small text. */
function useTokens(): CSSProperties {
  const { token } = theme.useToken();
  return {
    color: token.colorText,
    fontFamily: token.fontFamily,
    fontSize: token.fontSize,
    lineHeight: token.lineHeight,
    '--bf-hint': token.colorTextSecondary,
    '--bf-error': `color-mix(in srgb, ${token.colorError} 70%, ${token.colorTextBase})`,
    '--bf-warning': `color-mix(in srgb, ${token.colorWarning} 55%, ${token.colorTextBase})`,
    '--bf-border': token.colorBorderSecondary,
    '--bf-radius': `${token.borderRadiusLG}px`,
  } as CSSProperties;
}

export const statusOf = ({ isInvalid, field }: Control<unknown>): 'error' | 'warning' | '' =>
  isInvalid ? 'error' : field.warning ? 'warning' : '';

export function LabelText({ control }: { readonly control: Framing }): ReactElement {
  return (
    <>
      {control.label}
      {control.required && (
        <span aria-hidden className="bf-mark">
          {' *'}
        </span>
      )}
    </>
  );
}

function Notes({ control: { of, hint, hintId } }: { readonly control: Framing }): ReactElement {
  return (
    <>
      {hintId && (
        <span id={hintId} className="bf-hint">
          {hint}
        </span>
      )}
      <FieldError of={of} className="bf-error" />
      <FieldWarning of={of} className="bf-warning" />
    </>
  );
}

interface FrameProps {
  readonly control: Framing;
  /** `group` is for several inputs, which go by `labelId`. With `own`, the control shows the label itself. */
  readonly labelling?: 'input' | 'group' | 'own';
  readonly children: ReactNode;
}

/** The label above a control, and the hint and messages below it. */
export function Frame({ control, labelling = 'input', children }: FrameProps): ReactElement {
  const label = { id: control.labelId, className: 'bf-label', children: <LabelText control={control} /> };
  return (
    <div className="bf-field" style={useTokens()}>
      {labelling === 'input' && <Label of={control.of} {...label} />}
      {labelling === 'group' && <span {...label} />}
      {children}
      <Notes control={control} />
    </div>
  );
}

export function Group(props: GroupProps): ReactElement {
  const control = useFraming(props);
  return (
    <fieldset className="bf-group" style={useTokens()} aria-describedby={control.hintId}>
      <legend>{control.label}</legend>
      {props.children}
      <Notes control={control} />
    </fieldset>
  );
}

export function ErrorSummary(props: ErrorSummaryProps): ReactElement {
  return <Summary className="bf-summary" style={{ ...useTokens(), color: 'var(--bf-error)' }} {...props} />;
}
