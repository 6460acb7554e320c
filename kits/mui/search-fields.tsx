import { Autocomplete, TextField, type AutocompleteRenderInputParams } from '@mui/material';
import { useMemo, type ReactElement } from 'react';
import { frameOf } from './frame';
import type { AutocompleteProps, MultiSelectProps, TagsProps } from './props';
import { say } from './texts';
import { useChoices, useTags, type Choice } from './use-choices';
import type { Control } from './use-control';

/** What every `Autocomplete` of MUI gets. */
function searchOf(control: Control<unknown>, placeholder: string | undefined) {
  const { id, ref, onBlur } = control.field.inputProps;
  return {
    id,
    onBlur: () => onBlur(),
    disabled: control.disabled,
    readOnly: control.readOnly,
    clearText: say(control, 'clear'),
    openText: say(control, 'open'),
    noOptionsText: say(control, 'noOptions'),
    renderInput: (params: AutocompleteRenderInputParams) => (
      <TextField
        {...params}
        {...frameOf(control)}
        inputRef={ref}
        placeholder={placeholder}
        slotProps={{ ...params.slotProps, htmlInput: { ...params.slotProps.htmlInput, ...control.aria } }}
      />
    ),
  };
}

const byKey = {
  autoHighlight: true,
  getOptionKey: (choice: Choice) => choice.value,
  isOptionEqualToValue: (a: Choice, b: Choice) => a.value === b.value,
};

/** MUI drops the search text whenever the value is another object. This keeps one while its content is the same. */
function useSteady<T>(items: T[]): T[] {
  const content = JSON.stringify(items);
  return useMemo(() => JSON.parse(content) as T[], [content]);
}

export function AutocompleteField<T>(props: AutocompleteProps<T>): ReactElement {
  const control = useChoices<T, T>(props);
  const { onSearch } = props;
  return (
    <>
      <Autocomplete
        {...searchOf(control, props.placeholder)}
        {...byKey}
        {...(onSearch && { filterOptions: (all: Choice[]) => all })}
        options={control.choices}
        value={useSteady(control.chosen)[0] ?? null}
        onChange={(_, choice) => control.choose([choice?.value])}
        onInputChange={(_, text, reason) => reason === 'input' && onSearch?.(text)}
      />
      {control.hiddenInputs}
    </>
  );
}

export function MultiSelectField<T>(props: MultiSelectProps<T>): ReactElement {
  const control = useChoices(props);
  return (
    <>
      <Autocomplete
        multiple
        {...searchOf(control, props.placeholder)}
        {...byKey}
        options={control.choices}
        value={useSteady(control.chosen)}
        onChange={(_, chosen) => control.choose(chosen.map(({ value }) => value))}
      />
      {control.hiddenInputs}
    </>
  );
}

/** Enter adds the text as a tag, and so does leaving the input. */
export function TagsField(props: TagsProps): ReactElement {
  const control = useTags(props);
  return (
    <>
      <Autocomplete
        multiple
        freeSolo
        autoSelect
        {...searchOf(control, props.placeholder)}
        options={[] as string[]}
        value={useSteady(control.tags)}
        onChange={(_, tags) => control.setTags(tags)}
      />
      {control.hiddenInputs}
    </>
  );
}
