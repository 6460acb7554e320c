import { Select } from 'antd';
import type { ReactElement } from 'react';
import { selectOf } from './choices';
import { Frame } from './frame';
import type { AutocompleteProps, MultiSelectProps, TagsProps } from './props';
import { useChoices, useTags } from './use-choices';

const BY_LABEL = { optionFilterProp: 'label' };

export function AutocompleteField<T>(props: AutocompleteProps<T>): ReactElement {
  const control = useChoices<T, T>(props);
  const { onSearch } = props;
  return (
    <Frame control={control}>
      <Select
        {...selectOf(control, props.placeholder)}
        allowClear
        showSearch={onSearch ? { onSearch, filterOption: false } : BY_LABEL}
        options={control.choices}
        value={control.chosenKeys[0] ?? null}
        onChange={(key?: string) => control.choose([key])}
      />
      {control.hiddenInputs}
    </Frame>
  );
}

export function MultiSelectField<T>(props: MultiSelectProps<T>): ReactElement {
  const control = useChoices(props);
  return (
    <Frame control={control}>
      <Select
        {...selectOf(control, props.placeholder)}
        mode="multiple"
        showSearch={BY_LABEL}
        options={control.choices}
        value={control.chosenKeys}
        onChange={(keys: string[]) => control.choose(keys)}
      />
      {control.hiddenInputs}
    </Frame>
  );
}

/** Enter adds the text as a tag, and so does leaving the input. */
export function TagsField(props: TagsProps): ReactElement {
  const control = useTags(props);
  return (
    <Frame control={control}>
      <Select
        {...selectOf(control, props.placeholder)}
        mode="tags"
        open={false}
        suffix={null}
        value={control.tags}
        onChange={(tags: string[]) => control.setTags(tags)}
      />
      {control.hiddenInputs}
    </Frame>
  );
}
