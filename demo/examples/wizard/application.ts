import {
  assertTrue,
  boolean,
  Default,
  email,
  enumOf,
  group,
  integer,
  model,
  notBlank,
  notNull,
  range,
  string,
} from 'bound-form';

// Each level has the ungrouped constraints, and its own.
export const levels = {
  Junior: group('Junior', { extends: Default }),
  Mid: group('Mid', { extends: Default }),
  Senior: group('Senior', { extends: Default }),
};
const { Junior, Mid, Senior } = levels;

export const Application = model({
  name: string(notBlank()),
  email: string(notBlank(), email()),
  level: enumOf(['Junior', 'Mid', 'Senior'], notNull()),
  years: integer(
    notNull({ message: 'is required' }),
    range({
      min: 0,
      max: 3,
      groups: [Junior],
      message: 'a junior has up to {max} years',
    }),
    range({
      min: 3,
      max: 8,
      groups: [Mid],
      message: 'a mid-level role takes {min} to {max} years',
    }),
    range({
      min: 8,
      max: 60,
      groups: [Senior],
      message: 'a senior has {min} to {max} years',
    }),
  ),
  project: string(
    notBlank({ groups: [Senior], message: 'a senior must name a project' }),
  ),
  confirmed: boolean(assertTrue({ message: 'must be confirmed' })),
});
