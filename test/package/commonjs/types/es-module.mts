// An ES module that uses a model from a CommonJS one, as an application does with a shared package of models.
import { validate } from 'bound-form';
import fr from 'bound-form/locales/fr';
import { useBoundForm } from 'bound-form/react';
import { SignUp } from './models.js';

export const violations = validate(SignUp, { name: 'Ann', age: 41 }, { messages: { fr } });
export const useSignUp = () => useBoundForm(SignUp, { onSubmit: ({ age }) => void age.toFixed() });
