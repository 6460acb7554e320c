import { useField } from 'bound-form/react';
import { memo } from 'react';
import * as forms from './bound-form.jsx';

const TextField = memo(function TextField({ of }) {
  const { inputProps, errorProps, error } = useField(of);
  return (
    <div>
      <input {...inputProps} />
      <span {...errorProps}>{error}</span>
    </div>
  );
});

export const flatForm = (names) => forms.flatForm(names, { TextField });

export const listForm = () => forms.listForm({ TextField });
