import { flatHookForm, listHookForm } from '../hook-form.jsx';
import { byName, COLUMNS, MAX, MIN, REQUIRED, TOO_LONG, TOO_SHORT } from '../workload.js';

const text = () => ({
  required: REQUIRED,
  minLength: { value: MIN, message: TOO_SHORT },
  maxLength: { value: MAX, message: TOO_LONG },
});

export const flatForm = (names) => flatHookForm(names, { rules: byName(names, text) });

export const listForm = () => listHookForm({ rules: byName(COLUMNS, text) });
