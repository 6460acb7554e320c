import { describeConstraints, type Model, type Settings } from 'bound-form';
import { Inspector } from 'bound-form/inspector';
import { ErrorSummary, Fields, useBoundForm } from 'bound-form/react';
import type { LoadedRules } from 'bound-form/rules';
import { useState, type ReactElement } from 'react';
import { Boundary } from './boundary.js';
import { controls } from './controls.js';

export function RulesForm({ rules }: { rules: LoadedRules }): ReactElement {
  const { models, groups, messages, warnings } = rules;
  const modelNames = Object.keys(models);
  const groupNames = [...new Set(['Default', ...Object.keys(groups)])];
  const [name, setName] = useState(modelNames[0]!);
  const [groupName, setGroupName] = useState('Default');
  const group = groups[groupName];

  return (
    <>
      <div className="settings">
        <Choice label="Model" options={modelNames} onChange={setName} />
        <Choice label="Group" options={groupNames} onChange={setGroupName} />
      </div>
      <Boundary key={name}>
        <ModelForm
          model={models[name]!}
          settings={{ messages, groups: group && [group] }}
        />
      </Boundary>
      {warnings.length > 0 && (
        <ul aria-label="Warnings" className="warnings">
          {warnings.map(({ model, property, message }, index) => (
            <li key={index}>
              <b>{property ? `${model}.${property}` : model}</b> {message}
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

function ModelForm(props: { model: Model; settings: Settings }) {
  const { model, settings } = props;
  const [sent, setSent] = useState('');
  const form = useBoundForm(model, {
    ...settings,
    onSubmit: (value) => setSent(JSON.stringify(value, writeBigInt, 2)),
  });
  const hintAt = (path: string) =>
    describeConstraints(model, path, settings)
      .map(({ description, checkable }) =>
        checkable ? description : `${description} (left to the server)`,
      )
      .join(' · ');

  return (
    <form {...form.formProps}>
      <ErrorSummary form={form} className="summary" />
      <Fields of={form.fields} controls={controls} hintAt={hintAt} />
      <button>Submit</button>
      <output className="json">{sent}</output>
      <Inspector form={form} defaultOpen={false} />
    </form>
  );
}

const writeBigInt = (_: string, value: unknown) =>
  typeof value === 'bigint' ? `${value}` : value;

function Choice(props: {
  label: string;
  options: string[];
  onChange: (option: string) => void;
}) {
  return (
    <label className="setting">
      {props.label}
      <select onChange={(event) => props.onChange(event.target.value)}>
        {props.options.map((option) => (
          <option key={option}>{option}</option>
        ))}
      </select>
    </label>
  );
}
