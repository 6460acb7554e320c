import {
  Default,
  group,
  integer,
  min,
  model,
  notBlank,
  size,
  string,
  type Infer,
} from 'bound-form';

/** An article may be saved unfinished. To be published it needs a text. */
export const Publish = group('Publish', { extends: Default });

export const Article = model({
  title: string(
    notBlank({ message: 'Give the article a title' }),
    size({
      max: 40,
      severity: 'warning',
      message: 'Search results show only the first {max} characters',
    }),
  ),
  text: string(
    notBlank({
      groups: [Publish],
      message: 'Write the text before you publish',
    }),
  ),
  minutes: integer(min(1)),
});

export type Article = Infer<typeof Article>;
