/**
 * A Radix control answers its form's `reset` event by reporting the value that it first had, and React sends that
 * event after each action. An id that no form has keeps it from listening. Hidden inputs carry the value instead.
 */
export const detached = { form: 'no-form' };
