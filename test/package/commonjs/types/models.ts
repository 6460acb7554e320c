import { check, integer, min, model, notNull, size, string } from 'bound-form';
import de from 'bound-form/locales/de';

declare module 'bound-form' {
  interface Services {
    readonly taken?: string[];
  }
}

export const SignUp = model({
  name: string(
    notNull(),
    check('Free', (name, { services }) => !services?.taken?.includes(name)),
  ),
  age: integer(notNull(), min(18)),
});

export const messages = { de };

// @ts-expect-error -- so the package's types are found, and are not `any`
integer(size({ max: 10 }));
