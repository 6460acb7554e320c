// The same elements stand around every contender's controls. The steps find a field by the class `cell`.
import { COLUMNS } from './workload.js';

export const drawGrid = (fields, drawField) => (
  <div className="cells">
    {fields.map((field) => (
      <div key={field.name} className="cell">
        {drawField(field)}
      </div>
    ))}
  </div>
);

export const drawTable = (rows) => (
  <table>
    <tbody>{rows}</tbody>
  </table>
);

export const drawRow = ({ IconButton, Icon }, key, onRemove, drawField) => (
  <tr key={key}>
    {COLUMNS.map((column) => (
      <td key={column.name} className="cell">
        {drawField(column)}
      </td>
    ))}
    <td>
      <IconButton label="Remove" onClick={onRemove}>
        <Icon name="remove" />
      </IconButton>
    </td>
  </tr>
);
