import { Inspector } from 'bound-form/inspector';
import {
  FieldError,
  Input,
  Label,
  Select,
  useBoundForm,
} from 'bound-form/react';
import {
  useRef,
  useState,
  type ReactElement,
  type SyntheticEvent,
} from 'react';
import { TextField } from '../text-field.js';
import { Application, levels } from './application.js';

export function Wizard(): ReactElement {
  const [step, setStep] = useState(0);
  const [sent, setSent] = useState('');
  const heading = useRef<HTMLHeadingElement>(null);
  const form = useBoundForm(Application, {
    groups: (draft) => [levels[draft.level ?? 'Junior']],
    initial: { level: 'Junior' },
    onSubmit: (application) => setSent(JSON.stringify(application, null, 2)),
  });
  const { name, email, level, years, project, confirmed } = form.fields;
  const steps = [
    { title: 'About you', fields: [name, email] },
    { title: 'Experience', fields: [level, years, project] },
    { title: 'Confirm', fields: [confirmed] },
  ];
  const { title, fields } = steps[step]!;
  const isLast = step === steps.length - 1;

  function go(to: number) {
    setStep(to);
    heading.current?.focus();
  }

  async function next(event: SyntheticEvent) {
    event.preventDefault();
    if (isLast) await form.submit();
    else if (await form.validate({ fields })) go(step + 1);
  }

  return (
    <form {...form.formProps} onSubmit={next}>
      <h2 ref={heading} tabIndex={-1}>
        Step {step + 1} of {steps.length}: {title}
      </h2>
      <progress aria-label="Steps" value={step + 1} max={steps.length} />
      {step === 0 && (
        <>
          <TextField of={name} label="Name" autoComplete="name" />
          <TextField of={email} label="Email" type="email" />
        </>
      )}
      {step === 1 && (
        <>
          <div className="field">
            <Label of={level}>Level</Label>
            <Select of={level}>
              {Object.keys(levels).map((each) => (
                <option key={each}>{each}</option>
              ))}
            </Select>
          </div>
          <TextField of={years} label="Years of experience" />
          <TextField of={project} label="A project that you led" />
        </>
      )}
      {isLast && (
        <div className="field">
          <Label of={confirmed}>
            <Input of={confirmed} type="checkbox" /> My answers are true
          </Label>
          <FieldError of={confirmed} className="error" />
        </div>
      )}
      <div className="actions">
        <button type="button" disabled={!step} onClick={() => go(step - 1)}>
          Back
        </button>
        <button>{isLast ? 'Apply' : 'Next'}</button>
      </div>
      <output className="json">{sent}</output>
      <Inspector form={form} />
    </form>
  );
}
