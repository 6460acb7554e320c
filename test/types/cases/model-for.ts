import {
  boolean,
  check,
  createWith,
  emptyAs,
  enumOf,
  integer,
  jsDate,
  list,
  map,
  min,
  model,
  modelFor,
  nested,
  notBlank,
  notNull,
  set,
  string,
  type Model,
} from 'bound-form';
import { same, valueOf } from './same.js';

class Address {
  #id = 0;
  city = '';
  id(): number {
    return this.#id;
  }
}

enum Role {
  Admin = 'ADMIN',
  Guest = 'GUEST',
}

class User {
  name = '';
  nickname?: string;
  age: number | null = null;
  born: Date | null = null;
  admin = false;
  role = Role.Guest;
  home: Address | null = null;
  others: Address[] = [];
  tags = new Set<string>();
  scores = new Map<string, number>();
  get total(): number {
    return 1;
  }
}

const AddressModel = modelFor<Address>()({ city: string(notBlank()) });

const UserModel = modelFor<User>()(
  {
    name: string(
      emptyAs(''),
      check('Short', (name) => name.length < 9),
    ),
    nickname: string(emptyAs(undefined)),
    age: integer(min(18)),
    born: jsDate(),
    admin: boolean(notNull()),
    role: enumOf(Object.values(Role), notNull()),
    home: nested(
      AddressModel,
      createWith(() => new Address()),
    ),
    others: list(nested(AddressModel), notNull()),
    tags: set(
      string(),
      notNull(),
      createWith(() => new Set()),
    ),
    scores: map(string(), integer(), notNull()),
    total: integer(min(1)),
  },
  { constraints: [check('Adult', (user) => user.total > 0)] },
);
same<User>()(valueOf(UserModel));

// A model may leave properties out.
modelFor<User>()({});

// error at `nmae`: does not exist
modelFor<User>()({ nmae: string() });
// error at `age`: Type 'string' is not assignable to type 'number'
modelFor<User>()({ age: string() });
// error at `name`: Type 'null' is not assignable to type 'string'
modelFor<User>()({ name: string() });
// error at `role`
modelFor<User>()({ role: enumOf(['OWNER'], notNull()) });
// error at `home`
modelFor<User>()({ home: nested(model({ town: string() })) });
// error at `others`
modelFor<User>()({ others: list(string(), notNull()) });

// A class that refers to itself, and one that extends another.
class Employee extends User {
  boss: Employee | null = null;
}
export const EmployeeModel: Model<Employee> = modelFor<Employee>()(
  { boss: nested(() => EmployeeModel) },
  { extends: UserModel },
);
