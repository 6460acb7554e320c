import { Theme } from './theme';
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { OrderForm, probe, ProgrammeForm, TalkForm, type PageProps } from './forms';
import './page.css';

const root = createRoot(document.getElementById('root')!);
const FORMS = { talk: TalkForm, order: OrderForm, programme: ProgrammeForm };
let count = 0;

/** Shows a new form. That is quicker than loading the page again. */
function show(name: keyof typeof FORMS, props: PageProps): void {
  const Form = FORMS[name];
  probe.sent = [];
  flushSync(() =>
    root.render(
      <StrictMode>
        <Theme>
          <Form key={count++} {...props} />
        </Theme>
      </StrictMode>,
    ),
  );
}

Object.assign(window, { show, probe });
