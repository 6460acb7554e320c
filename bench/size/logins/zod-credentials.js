import * as z from 'zod';

export const Credentials = z.object({ email: z.email('Not an address'), password: z.string().min(8, 'Too short') });
