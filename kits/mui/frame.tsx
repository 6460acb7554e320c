import {
  Box,
  FormControl,
  FormHelperText,
  FormLabel,
  styled,
  Typography,
  useTheme,
  type TextFieldProps,
} from '@mui/material';
import { ErrorSummary as Summary, FieldError, FieldWarning, type ErrorSummaryProps } from 'bound-form/react';
import { memo, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import type { GroupProps } from './props';
import { useFraming, type Control, type Framing } from './use-control';

/** How far down the buttons of a row start, to stand beside its input. */
export const ACTIONS_OFFSET = '1.25rem';

const line = (color: string): CSSProperties => ({ display: 'block', overflowWrap: 'anywhere', color });

/** The hint and the messages. They are always on the page, so that screen readers announce them. */
const Notes = memo(function Notes({ of, hint, hintId }: Pick<Framing, 'of' | 'hint' | 'hintId'>) {
  const theme = useTheme();
  const { text, error, warning } = (theme.vars ?? theme).palette;
  return (
    <>
      {hintId && (
        <span id={hintId} style={line(text.secondary)}>
          {hint}
        </span>
      )}
      <FieldError of={of} style={line(error.main)} />
      {/* The theme's own warning colour is too pale for small text. */}
      <FieldWarning of={of} style={line(`color-mix(in srgb, ${warning.main} 65%, ${text.primary})`)} />
    </>
  );
});

const notesOf = ({ of, hint, hintId }: Framing): ReactElement => <Notes {...{ of, hint, hintId }} />;

export const labelOf = ({ label, required }: Framing): ReactElement => (
  <>
    {label}
    {required && <span aria-hidden>{' *'}</span>}
  </>
);

/** What every `TextField` of MUI gets. */
export function frameOf(
  control: Control<unknown>,
): Pick<TextFieldProps, 'label' | 'helperText' | 'error' | 'disabled' | 'fullWidth' | 'margin'> {
  return {
    label: labelOf(control),
    helperText: notesOf(control),
    error: control.isInvalid,
    disabled: control.disabled,
    fullWidth: true,
    margin: 'dense',
  };
}

interface FrameProps {
  readonly control: Control<unknown>;
  /** `group` is for several inputs, which go by `labelId`. With `own`, the control shows the label itself. */
  readonly labelling?: 'input' | 'group' | 'own';
  readonly children: ReactNode;
}

/** The label and the notes of a control that is no `TextField`. */
export function Frame({ control, labelling = 'input', children }: FrameProps): ReactElement {
  const label = labelling === 'group' ? { component: 'span' } : { htmlFor: control.field.inputProps.id };
  return (
    <FormControl fullWidth margin="dense" error={control.isInvalid} disabled={control.disabled}>
      {labelling !== 'own' && (
        <FormLabel {...label} id={control.labelId} sx={{ mb: 0.5 }}>
          {labelOf(control)}
        </FormLabel>
      )}
      {children}
      <FormHelperText>{notesOf(control)}</FormHelperText>
    </FormControl>
  );
}

const GROUP = { minWidth: 0, mx: 0, my: 1, p: 1.5, border: 1, borderColor: 'divider', borderRadius: 1 };

export function Group(props: GroupProps): ReactElement {
  const control = useFraming(props);
  return (
    <Box component="fieldset" sx={GROUP} aria-describedby={control.hintId}>
      <Typography component="legend" variant="subtitle2" sx={{ px: 0.5 }}>
        {control.label}
      </Typography>
      {props.children}
      <FormHelperText>{notesOf(control)}</FormHelperText>
    </Box>
  );
}

const StyledSummary = styled(Summary)(({ theme }) => ({
  ...theme.typography.body2,
  marginBottom: theme.spacing(2),
  padding: theme.spacing(1.5, 2),
  border: '1px solid',
  borderRadius: theme.shape.borderRadius,
  color: (theme.vars ?? theme).palette.error.main,
  h2: { ...theme.typography.subtitle2, margin: 0 },
  ul: { margin: 0, paddingInlineStart: theme.spacing(2.5), lineHeight: '1.5rem' },
  a: { color: 'inherit' },
}));

export function ErrorSummary(props: ErrorSummaryProps): ReactElement {
  return <StyledSummary {...props} />;
}
