import { fromObject } from 'bound-form';
import { useSyncExternalStore, type ReactElement } from 'react';

/** Shows an object as it changes. It reads the object itself, not the form. */
export function LiveObject({ object }: { object: object }): ReactElement {
  const json = useSyncExternalStore(fromObject(object).subscribe, () =>
    JSON.stringify(object, null, 2),
  );
  return (
    <figure>
      <figcaption>The object, live</figcaption>
      <pre>{json}</pre>
    </figure>
  );
}
