'use client';

import { useEffect, useState, type CSSProperties, type ReactElement } from 'react';
import { useBoundState, type AnyForm } from '../react/use-bound-state.js';
import { entriesOf, type Entry } from './entries.js';
import { FieldTable } from './field-table.js';
import { followForm } from './follow-form.js';
import * as styles from './styles.js';

/** The props of `<Inspector>`. */
export interface InspectorProps {
  readonly form: AnyForm;
  /** Paths to mask beside the passwords that it finds itself. `accounts[].iban` means every row. */
  readonly mask?: readonly string[] | undefined;
  /** Default: `true`. A closed panel reads no values. */
  readonly defaultOpen?: boolean | undefined;
  readonly className?: string | undefined;
  readonly style?: CSSProperties | undefined;
}

/** A panel for development: each field's text, draft value, domain value and constraints. It masks passwords. */
export function Inspector({ form, mask = [], defaultOpen = true, className, style }: InspectorProps): ReactElement {
  const { fields } = form;
  const [isOpen, setOpen] = useState(defaultOpen);
  // Values are read in an effect, when the password inputs are known. So none is in a server's HTML.
  const [entries, setEntries] = useState<readonly Entry[]>([]);
  const maskJson = JSON.stringify(mask);
  useEffect(() => {
    let shown: string | undefined;
    return followForm(fields, (places) => {
      const next = isOpen ? entriesOf(fields, places, JSON.parse(maskJson) as string[]) : [];
      const json = JSON.stringify(next);
      if (json !== shown) setEntries(next);
      shown = json;
    });
  }, [fields, isOpen, maskJson]);
  const status = useBoundState(form, ({ valid, dirty, validating, submitting }) =>
    [valid ? 'valid' : 'invalid', dirty && 'dirty', validating && 'validating', submitting && 'submitting']
      .filter(Boolean)
      .join(', '),
  );

  return (
    <details
      open={isOpen}
      onToggle={(event) => setOpen(event.currentTarget.open)}
      lang="en"
      dir="ltr"
      className={className}
      style={{ ...styles.panel, ...style }}
    >
      <summary style={styles.title}>
        Inspector <span style={styles.note}>{status}</span>
      </summary>
      {isOpen && <FieldTable entries={entries} />}
    </details>
  );
}
