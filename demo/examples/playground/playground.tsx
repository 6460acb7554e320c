import { useDeferredValue, useMemo, useState, type ReactElement } from 'react';
import { readRules } from './read-rules.js';
import { RulesForm } from './rules-form.js';
import openApiSample from './samples/openapi.yaml?raw';
import rulesSample from './samples/rules.json?raw';

export function Playground(): ReactElement {
  const [text, setText] = useState(rulesSample);
  const source = useDeferredValue(text);
  const rules = useMemo(() => readRules(source), [source]);
  const failed = rules instanceof Error;

  return (
    <div className="split">
      <div className="field">
        <label htmlFor="rules">Rules, OpenAPI or JSON Schema</label>
        <textarea
          id="rules"
          value={text}
          onChange={(event) => setText(event.target.value)}
          aria-invalid={failed}
          aria-describedby="rules-error"
          spellCheck={false}
          wrap="off"
        />
        <div className="actions">
          <button type="button" onClick={() => setText(rulesSample)}>
            Sample rules file
          </button>
          <button type="button" onClick={() => setText(openApiSample)}>
            Sample OpenAPI
          </button>
        </div>
      </div>
      <div>
        <pre id="rules-error" className="summary" aria-live="polite">
          {failed && rules.message}
        </pre>
        {/* A form keeps its first model, so new rules need a new key. */}
        {!failed && <RulesForm key={source} rules={rules} />}
      </div>
    </div>
  );
}
