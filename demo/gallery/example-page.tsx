import type { ReactElement, ReactNode } from 'react';
import type { Example } from './examples.js';
import { SourceViewer } from './source-viewer.js';

const withCode = (text: string): ReactNode[] =>
  text.split('`').map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part));

function Tries({ example }: { readonly example: Example }): ReactElement {
  return (
    <ul className="tries" aria-label="Things to try">
      {example.tries.map((text) => (
        <li key={text}>{withCode(text)}</li>
      ))}
    </ul>
  );
}

/** An example alone, for a frame in the manual. */
export function EmbeddedExample({ example }: { readonly example: Example }): ReactElement {
  return (
    <main className="embedded" aria-label={example.title}>
      <Tries example={example} />
      <div className="preview">
        <example.Component />
      </div>
    </main>
  );
}

/** An example, running beside its source. */
export function ExamplePage({ example }: { readonly example: Example }): ReactElement {
  const { id, title, lead, Component, files, isWide } = example;
  return (
    <>
      <h1 id="title">{title}</h1>
      <p className="lead">{withCode(lead)}</p>
      <Tries example={example} />
      <div className={isWide ? 'panes wide' : 'panes'}>
        <section className="preview" aria-label="Example">
          <Component />
        </section>
        <SourceViewer folder={id} files={files} />
      </div>
    </>
  );
}
