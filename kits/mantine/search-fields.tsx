import { MultiSelect, Select, TagsInput } from '@mantine/core';
import type { FormEvent, ReactElement } from 'react';
import { comboboxOf } from './choices';
import type { AutocompleteProps, MultiSelectProps, TagsProps } from './props';
import { say } from './texts';
import { useChoices, useTags } from './use-choices';

export function AutocompleteField<T>(props: AutocompleteProps<T>): ReactElement {
  const control = useChoices<T, T>(props);
  const { onSearch } = props;
  return (
    <>
      <Select
        {...comboboxOf(control, props.placeholder)}
        {...(onSearch && { filter: ({ options }) => options })}
        searchable
        clearable
        allowDeselect={false}
        nothingFoundMessage={say(control, 'noOptions')}
        data={control.choices}
        value={control.chosenKeys[0] ?? null}
        onChange={(key) => control.choose([key])}
        // `onSearchChange` also reports the label of a choice.
        onInput={(event: FormEvent<HTMLInputElement>) => onSearch?.(event.currentTarget.value)}
      />
      {control.hiddenInputs}
    </>
  );
}

export function MultiSelectField<T>(props: MultiSelectProps<T>): ReactElement {
  const control = useChoices(props);
  return (
    <>
      <MultiSelect
        {...comboboxOf(control, props.placeholder)}
        searchable
        nothingFoundMessage={say(control, 'noOptions')}
        data={control.choices}
        value={control.chosenKeys}
        onChange={control.choose}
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
      <TagsInput
        {...comboboxOf(control, props.placeholder)}
        splitChars={[]}
        value={control.tags}
        onChange={control.setTags}
      />
      {control.hiddenInputs}
    </>
  );
}
