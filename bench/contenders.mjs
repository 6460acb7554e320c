/** The name in tables of each id that `--only` takes. An id is also the file name of an adapter or a login form. */
export const LABELS = {
  floor: 'No library',
  usestate: 'The kit with useState',
  'bound-form': 'bound-form',
  'bound-form-hook': 'bound-form, useField',
  'bound-form-object': 'bound-form, fromObject',
  'bound-form-store': 'bound-form, fromStore',
  'bound-form-zod': 'bound-form + zod',
  'bound-form-valibot': 'bound-form + Valibot',
  'rhf-rules': 'react-hook-form',
  'rhf-valibot': 'react-hook-form + Valibot',
  'rhf-zod': 'react-hook-form + zod',
  formisch: 'Formisch + Valibot',
  formik: 'Formik + Yup',
  conform: 'Conform + zod',
  tanstack: 'TanStack Form + zod',
  valibot: 'Valibot',
  zod: 'zod',
  'zod-compiled': 'zod, compiled (generates code)',
  ajv: 'Ajv (generates code)',
  arktype: 'arktype (generates code)',
  'class-validator': 'class-validator',
  yup: 'Yup',
};

/** The contenders of a part: those that `--only` names among all that it has, or else its usual ones. */
export const chosen = ({ only }, all, usual = all) => (only ? all.filter((id) => only.includes(id)) : usual);
