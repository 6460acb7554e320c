import type { ReactElement, ReactNode } from 'react';
import type { Example } from './examples.js';
import { SourceViewer } from './source-viewer.js';

const withCode = (text: string): ReactNode[] =>
  text.split('`').map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part));

/** An example, running beside its source. */
export function ExamplePage({ example }: { readonly example: Example }): ReactElement {
  const { id, title, lead, tries, Component, files, isWide } = example;
  return (
    <>
      <h1 id="title">{title}</h1>
      <p className="lead">{withCode(lead)}</p>
      <ul className="tries" aria-label="Things to try">
        {tries.map((text) => (
          <li key={text}>{withCode(text)}</li>
        ))}
      </ul>
      <div className={isWide ? 'panes wide' : 'panes'}>
        <section className="preview" aria-label="Example">
          <Component />
        </section>
        <SourceViewer folder={id} files={files} />
      </div>
    </>
  );
}
