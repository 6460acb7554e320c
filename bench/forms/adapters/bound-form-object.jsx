// One object outlives every form that is bound to it.
import { fromObject } from 'bound-form';
import { byName } from '../workload.js';
import * as forms from './bound-form.jsx';

export const flatForm = (names) => forms.flatForm(names, { domain: fromObject(byName(names, () => 'ok')) });
