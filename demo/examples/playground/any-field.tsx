import type { Model, Property } from 'bound-form';
import {
  FieldError,
  Label,
  Select,
  useFieldArray,
  useValue,
  type Field,
} from 'bound-form/react';
import { useId, useState, type ReactElement } from 'react';
import { TextField } from '../text-field.js';

interface Place {
  of: Field<unknown>;
  path: string;
  hintAt: (path: string) => string;
}
type Props = Place & { property: Property; name: string };

// These models are known only at run time, so their fields have no types.
const child = (of: Field<unknown>, key: string) =>
  (of as unknown as Record<string, Field<unknown>>)[key]!;

export function Properties(props: Place & { model: Model }): ReactElement[] {
  const { of, model, path, hintAt } = props;
  const value = useValue(of) as Record<string, string> | null;
  const subtype = model.discriminator && value?.[model.discriminator];
  const { properties } = (subtype && model.submodels?.()[subtype]) || model;

  return Object.entries(properties ?? model.properties).map(
    ([key, property]) => (
      <AnyField
        key={key}
        of={child(of, key)}
        property={property}
        name={property.label ?? key}
        path={path ? `${path}.${key}` : key}
        hintAt={hintAt}
      />
    ),
  );
}

function AnyField(props: Props) {
  const { of, property, name, path, hintAt } = props;
  const { kind, values, target, element } = property;
  const hint = hintAt(path);
  const hintId = useId();

  if (target || element) {
    const Parts = target ? Nested : kind === 'map' ? Entries : Rows;
    return (
      <fieldset className="nested">
        <legend>{name}</legend>
        <small>{hint}</small>
        <Parts {...props} />
        <FieldError of={of} className="error" />
      </fieldset>
    );
  }
  if (values) {
    return (
      <div className="field">
        <Label of={of}>{name}</Label>
        <Select of={of} aria-describedby={hintId}>
          <option value="">Choose…</option>
          {values.map(String).map((value) => (
            <option key={value} value={value}>
              {value}
            </option>
          ))}
        </Select>
        <small id={hintId}>{hint}</small>
        <FieldError of={of} className="error" />
      </div>
    );
  }
  const type =
    kind === 'boolean' ? 'checkbox' : kind === 'file' ? kind : 'text';
  return <TextField of={of} label={name} type={type} hint={hint} />;
}

// A model may hold itself, so deeper objects open on request.
function Nested({ property, name, ...place }: Props) {
  const isDeep = place.path.includes('.');
  const [open, setOpen] = useState(!isDeep);
  return (
    <>
      {isDeep && (
        <button
          type="button"
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          Fill in {name}
        </button>
      )}
      {open && <Properties {...place} model={property.target!()} />}
    </>
  );
}

function Rows({ of, property, name, path, hintAt }: Props) {
  const { rows, append, remove } = useFieldArray(of as Field<unknown[]>);
  return (
    <>
      {rows.map(({ key, field }, index) => (
        <AnyField
          key={key}
          of={field}
          property={property.element!}
          name={`${name} ${index + 1}`}
          path={`${path}[${index}]`}
          hintAt={hintAt}
        />
      ))}
      <div className="actions">
        <button type="button" onClick={() => append()}>
          Add to {name}
        </button>
        <button
          type="button"
          aria-disabled={!rows.length}
          onClick={() => rows.length && remove(rows.length - 1)}
        >
          Remove the last
        </button>
      </div>
    </>
  );
}

function Entries({ of, property, name, path, hintAt }: Props) {
  const [keys, setKeys] = useState<string[]>([]);
  function add() {
    const key = prompt(`A new key for ${name}`);
    if (key && child(of, key) && !keys.includes(key)) setKeys([...keys, key]);
  }
  return (
    <>
      {keys.map((key) => (
        <AnyField
          key={key}
          of={child(of, key)}
          property={property.element!}
          name={key}
          path={`${path}[${key}]`}
          hintAt={hintAt}
        />
      ))}
      <button type="button" onClick={add}>
        Add to {name}
      </button>
    </>
  );
}
