import { StrictMode } from 'react';
import { ActionForm } from './action.js';
import { ControlsForm, FilesForm } from './controls.js';
import { Binding } from './fields.js';
import { RowsForm } from './rows.js';
import { CardForm, NativesForm, TextsForm } from './texts.js';

const forms = {
  action: ActionForm,
  card: CardForm,
  controls: ControlsForm,
  files: FilesForm,
  natives: NativesForm,
  rows: RowsForm,
  texts: TextsForm,
};

export function App({ form, binding, options }) {
  const Form = forms[form];
  return (
    <StrictMode>
      <Binding value={binding}>
        <Form options={options} />
      </Binding>
    </StrictMode>
  );
}
