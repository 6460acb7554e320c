import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { highlight } from './highlight.js';

const sources = import.meta.glob<string>('../examples/**/*.{ts,tsx}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const sourceOf = (folder: string, file: string): string =>
  sources[`../examples/${file.startsWith('../') ? file.slice(3) : `${folder}/${file}`}`]!;

function Code({ text }: { readonly text: string }): ReactElement {
  const runs = highlight(text).map(([kind, run], index) =>
    kind ? (
      <span key={index} className={kind}>
        {run}
      </span>
    ) : (
      run
    ),
  );
  return (
    <pre>
      <code>{runs}</code>
    </pre>
  );
}

function CopyButton({ text }: { readonly text: string }): ReactElement {
  const [outcome, setOutcome] = useState<string>();
  const copy = (): Promise<void> =>
    navigator.clipboard.writeText(text).then(
      () => setOutcome('Copied'),
      () => setOutcome('Not allowed'),
    );
  return (
    <button type="button" className="copy" aria-live="polite" onClick={copy} onBlur={() => setOutcome(undefined)}>
      {outcome ?? 'Copy'}
    </button>
  );
}

/** The files that an example really runs, one tab each. */
export function SourceViewer({ folder, files }: { folder: string; files: readonly string[] }): ReactElement {
  const [shown, setShown] = useState(0);
  const source = sourceOf(folder, files[shown]!);
  const imports = /^(import [^;]+;\n+)*/.exec(source)![0];

  function onKeyDown(event: KeyboardEvent): void {
    const to = { ArrowLeft: shown - 1, ArrowRight: shown + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const index = (to + files.length) % files.length;
    setShown(index);
    (event.currentTarget.children[index] as HTMLElement).focus();
  }

  return (
    <section className="source" aria-label="Source">
      <div className="source-bar">
        <div role="tablist" aria-label="Files" onKeyDown={onKeyDown}>
          {files.map((file, index) => (
            <button
              key={file}
              type="button"
              role="tab"
              id={`file-${index}`}
              aria-controls="file"
              aria-selected={index === shown}
              tabIndex={index === shown ? 0 : -1}
              onClick={() => setShown(index)}
            >
              {file.replace('../', '')}
            </button>
          ))}
        </div>
        <CopyButton text={source} />
      </div>
      <div key={shown} id="file" role="tabpanel" aria-labelledby={`file-${shown}`} tabIndex={0}>
        {imports && (
          <details>
            <summary>Imports</summary>
            <Code text={imports} />
          </details>
        )}
        <Code text={source.slice(imports.length)} />
      </div>
    </section>
  );
}
