import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { classes } from './classes';
import { Combobox } from './combobox';
import { Frame } from './frame';
import { Icon } from './icons';
import type { AutocompleteProps, MultiSelectProps, TagsProps } from './props';
import { say } from './texts';
import { useChoices, useTags } from './use-choices';
import type { Control } from './use-control';

interface ChipsProps {
  readonly control: Control<unknown>;
  readonly labels: readonly string[];
  readonly onRemove: (index: number) => void;
}

function Chips({ control, labels, onRemove }: ChipsProps): ReactElement[] {
  return labels.map((label, index) => (
    <span key={index} className={classes.chip}>
      {label}
      <button
        type="button"
        className={classes.chipButton}
        aria-label={say(control, 'remove', label)}
        disabled={control.isLocked}
        onClick={() => {
          onRemove(index);
          document.getElementById(control.field.inputProps.id)?.focus();
        }}
      >
        <Icon name="remove" />
      </button>
    </span>
  ));
}

const without = (items: readonly string[], index: number): string[] => items.filter((_, at) => at !== index);

export function AutocompleteField<T>(props: AutocompleteProps<T>): ReactElement {
  const control = useChoices(props);
  return (
    <Frame control={control}>
      <div className={classes.box}>
        <Combobox
          control={control}
          placeholder={props.placeholder}
          restingText={control.chosen[0]?.label ?? ''}
          onPick={({ value }) => control.choose([value])}
          onEmptied={() => control.choose([])}
          onSearch={props.onSearch}
        />
      </div>
      {control.hiddenInputs}
    </Frame>
  );
}

export function MultiSelectField<T>(props: MultiSelectProps<T>): ReactElement {
  const control = useChoices(props);
  const { chosen, chosenKeys: keys, choose } = control;
  return (
    <Frame control={control}>
      <div className={classes.box}>
        <Chips
          control={control}
          labels={chosen.map(({ label }) => label)}
          onRemove={(index) => choose(without(keys, index))}
        />
        <Combobox
          control={control}
          placeholder={props.placeholder}
          restingText=""
          onPick={({ value }) => choose(keys.includes(value) ? without(keys, keys.indexOf(value)) : [...keys, value])}
          onBackspace={() => keys.length && choose(keys.slice(0, -1))}
        />
      </div>
      {control.hiddenInputs}
    </Frame>
  );
}

/** Enter adds the text as a tag, and so does leaving the input. */
export function TagsField(props: TagsProps): ReactElement {
  const control = useTags(props);
  const { tags, setTags } = control;
  const { id, ref, onBlur } = control.field.inputProps;
  const [text, setText] = useState('');

  function add(): void {
    if (text) setTags([...tags, text]);
    setText('');
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing || control.readOnly) return;
    if (event.key === 'Backspace' && !text && tags.length) setTags(tags.slice(0, -1));
    if (event.key !== 'Enter' || !text) return;
    event.preventDefault();
    add();
  }

  return (
    <Frame control={control}>
      <div className={classes.box}>
        <Chips control={control} labels={tags} onRemove={(index) => setTags(without(tags, index))} />
        <input
          {...control.aria}
          {...{ id, ref, onKeyDown }}
          className={classes.input}
          autoComplete="off"
          placeholder={props.placeholder}
          disabled={control.disabled}
          readOnly={control.readOnly}
          value={text}
          onChange={(event) => setText(event.target.value)}
          onBlur={() => {
            add();
            onBlur();
          }}
        />
      </div>
      {control.hiddenInputs}
    </Frame>
  );
}
