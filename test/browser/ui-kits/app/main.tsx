import { Theme } from './theme';
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { OrderForm, probe, TalkForm, type PageProps } from './forms';
import './page.css';

const root = createRoot(document.getElementById('root')!);
let count = 0;

/** Shows a new form. That is quicker than loading the page again. */
function show(name: 'talk' | 'order', props: PageProps): void {
  const Form = name === 'talk' ? TalkForm : OrderForm;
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
