import {
  date,
  decimal,
  fromObject,
  integer,
  min,
  modelFor,
  notBlank,
  notNull,
  past,
  string,
} from 'bound-form';
import { Inspector } from 'bound-form/inspector';
import { useBoundForm } from 'bound-form/react';
import { useState, type ReactElement } from 'react';
import { TextField } from '../text-field.js';
import { LiveObject } from './live-object.js';
import { User } from './user.js';

const UserModel = modelFor<User>()({
  name: string(notBlank()),
  birthDate: date(notNull(), past()),
  age: integer(notNull(), min(18)),
  balance: decimal(notNull()),
});

const anna = new User('Anna', '1990-03-14', 36, '250.00');
const ben = new User('Ben', '1978-11-02', 48, '19.99');

export function UserEditor(): ReactElement {
  const [user, setUser] = useState(anna);
  const form = useBoundForm(UserModel, {
    domain: fromObject(user),
    locale: 'de-DE',
  });
  const { name, birthDate, age, balance } = form.fields;

  return (
    <>
      <div className="split">
        <form {...form.formProps}>
          <TextField of={name} label="Name" />
          <TextField of={birthDate} label="Birth date" />
          <TextField of={age} label="Age" />
          <TextField of={balance} label="Balance" hint="In German: 1.234,50" />
        </form>
        <div className="stack">
          <LiveObject object={user} />
          <button type="button" onClick={() => user.haveBirthday()}>
            Call user.haveBirthday()
          </button>
          <button
            type="button"
            onClick={() => setUser(user === anna ? ben : anna)}
          >
            Swap the object
          </button>
        </div>
      </div>
      <Inspector form={form} />
    </>
  );
}
