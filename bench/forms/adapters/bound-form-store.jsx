// One store outlives every form that is bound to it.
import { fromStore } from 'bound-form';
import { createStore } from 'zustand/vanilla';
import { byName } from '../workload.js';
import * as forms from './bound-form.jsx';

export const flatForm = (names) =>
  forms.flatForm(names, { domain: fromStore(createStore(() => byName(names, () => 'ok'))) });
