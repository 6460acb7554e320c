'use client';

import type { Controls } from 'bound-form/react';
import { RadioGroupField, SelectField } from './choices';
import { DateField, TimeField } from './date-fields';
import { FileField } from './file-field';
import { ActionButton, SubmitButton } from './form-buttons';
import { ErrorSummary, Group } from './frame';
import { Row } from './row';
import { AutocompleteField, MultiSelectField, TagsField } from './search-fields';
import { MoneyField, NumberField, PasswordField, TextField } from './text-fields';
import { TextareaField, TextInput } from './text-input';
import { CheckboxField, SwitchField } from './toggles';

export {
  AutocompleteField,
  CheckboxField,
  DateField,
  ErrorSummary,
  FileField,
  Group,
  MoneyField,
  MultiSelectField,
  NumberField,
  PasswordField,
  RadioGroupField,
  SelectField,
  SubmitButton,
  SwitchField,
  TagsField,
  TextareaField,
  TextField,
  TextInput,
  TimeField,
};

/** For `<Fields of={form.fields} controls={controls} />`. */
export const controls: Controls = {
  TextField,
  PasswordField,
  NumberField,
  DateField,
  TimeField,
  CheckboxField,
  SelectField,
  MultiSelectField,
  TagsField,
  FileField,
  Group,
  Row,
  ActionButton,
};
