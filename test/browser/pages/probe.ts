import { useBoundForm } from 'bound-form/react';
import { useEffect } from 'react';

/** What a test reads from its page. */
const probe = {
  form: undefined,
  sent: [],
  json: (value) => JSON.stringify(value, (_, each) => (each instanceof File ? `${each.name}, ${each.size} B` : each)),
};
if (typeof window === 'object') window.probe = probe;

export const record = (value) => void probe.sent.push(value);

/** A form whose value and submits a test can read. */
export function useProbedForm(model, options) {
  const form = useBoundForm(model, { onSubmit: record, ...options });
  useEffect(() => void (probe.form = form), [form]);
  return form;
}
