import * as v from 'valibot';

export const Credentials = v.object({
  email: v.pipe(v.string(), v.email('Not an address')),
  password: v.pipe(v.string(), v.minLength(8, 'Too short')),
});
