// MUI's own components, for the contenders that do not use the set.
import { Checkbox, FormControl, FormControlLabel, FormHelperText, MenuItem, TextField } from '@mui/material';
import { OPTIONS } from '../workload.js';

export { Button, IconButton } from '../../dist/sets/mui/buttons';
export { Icon } from '../../dist/sets/mui/icons';
export * as set from '../../dist/sets/mui';

const drawText = ({ error, onChange, ref, ...rest }) => (
  <TextField
    {...rest}
    required
    fullWidth
    margin="dense"
    error={!!error}
    helperText={error}
    inputRef={ref}
    onChange={({ target }) => onChange(target.value)}
  />
);

const drawOption = (option) => (
  <MenuItem key={option} value={option}>
    {option}
  </MenuItem>
);

const drawCheckbox = ({ name, label, value, error, onChange, onBlur, ref }) => (
  <FormControl fullWidth margin="dense" error={!!error}>
    <FormControlLabel
      required
      label={label}
      control={
        <Checkbox
          {...{ name, onBlur }}
          checked={value}
          onChange={(_, isOn) => onChange(isOn)}
          slotProps={{ input: { ref } }}
        />
      }
    />
    {error && <FormHelperText>{error}</FormHelperText>}
  </FormControl>
);

/** By kind of field, a function of `{ name, label, value, error, onChange, onBlur, ref }`. `onChange` takes a value. */
export const draw = {
  text: drawText,
  number: drawText,
  select: (props) => drawText({ ...props, select: true, children: OPTIONS.map(drawOption) }),
  checkbox: drawCheckbox,
};
