import type { ReactElement } from 'react';
import type { Entry } from './entries.js';
import * as styles from './styles.js';

function FieldRows({ path, text, draft, domain, flags, rules }: Entry): ReactElement {
  return (
    <tbody>
      <tr>
        <th scope="rowgroup" colSpan={3} style={styles.field}>
          <div style={styles.line}>
            <b style={styles.path}>{path || '(form)'}</b>
            {rules.length > 0 && (
              <ul aria-label="Constraints" style={styles.line}>
                {rules.map(({ text, description, status }, index) => (
                  <li
                    key={index}
                    title={description}
                    style={{ ...styles.rule, ...(status && styles.statuses[status]) }}
                  >
                    {status ? `${text} · ${status}` : text}
                  </li>
                ))}
              </ul>
            )}
            <span style={{ ...styles.note, marginLeft: 'auto' }}>{flags.join(', ')}</span>
          </div>
        </th>
      </tr>
      <tr>
        <td style={styles.cell}>{text}</td>
        <td style={{ ...styles.cell, ...(draft !== domain && styles.unassigned) }}>{draft}</td>
        <td style={styles.cell}>{domain}</td>
      </tr>
    </tbody>
  );
}

/** Each field's constraints, and below them its three values side by side. */
export function FieldTable({ entries }: { readonly entries: readonly Entry[] }): ReactElement {
  return (
    <div role="group" aria-label="Fields" tabIndex={0} style={styles.scroller}>
      <table style={styles.table}>
        <thead>
          <tr>
            {['Text', 'Draft', 'Domain'].map((name) => (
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
