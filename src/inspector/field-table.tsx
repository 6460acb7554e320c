import type { ReactElement } from 'react';
import type { Entry } from './entries.js';
import * as styles from './styles.js';

function FieldRows({ path, text, draft, domain, flags, rules }: Entry): ReactElement {
  return (
    <tbody>
      <tr>
        <th scope="rowgroup" rowSpan={rules.length ? 2 : 1} style={styles.cell}>
          {path || '(form)'}
          {flags.length > 0 && <div style={styles.note}>{flags.join(', ')}</div>}
        </th>
        <td style={styles.cell}>{text}</td>
        <td style={{ ...styles.cell, ...(draft !== domain && styles.unassigned) }}>{draft}</td>
        <td style={styles.cell}>{domain}</td>
      </tr>
      {rules.length > 0 && (
        <tr>
          <td colSpan={3} style={{ padding: 0 }}>
            <ul aria-label="Constraints" style={styles.rules}>
              {rules.map(({ text, description, status }, index) => (
                <li key={index} title={description} style={{ ...styles.rule, ...(status && styles.statuses[status]) }}>
                  {status ? `${text} · ${status}` : text}
                </li>
              ))}
            </ul>
          </td>
        </tr>
      )}
    </tbody>
  );
}

/** Each field's three values side by side, and its constraints below them. */
export function FieldTable({ entries }: { readonly entries: readonly Entry[] }): ReactElement {
  return (
    <div role="group" aria-label="Fields" tabIndex={0} style={styles.scroller}>
      <table style={styles.table}>
        <thead>
          <tr>
            {['Field', 'Text', 'Draft', 'Domain'].map((name) => (
              <th key={name} scope="col" style={styles.heading}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        {entries.map((entry) => (
          <FieldRows key={entry.id} {...entry} />
        ))}
      </table>
    </div>
  );
}
