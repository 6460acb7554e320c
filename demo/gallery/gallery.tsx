import { useEffect, useRef, useSyncExternalStore, type ReactElement } from 'react';
import logo from '../logo.svg';
import { EmbeddedExample, ExamplePage } from './example-page.js';
import { examples } from './examples.js';
import { ThemeSwitch } from './theme-switch.js';

function onHashChange(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

/** The whole site. The address's hash names the example. With `?embedded` there is only that, for the manual. */
export function Gallery(): ReactElement {
  const hash = useSyncExternalStore(onHashChange, () => location.hash);
  const example = examples.find(({ id }) => hash === `#${id}`) ?? examples[0]!;
  const main = useRef<HTMLElement>(null);

  useEffect(() => {
    document.title = `${example.title} · bound-form`;
  }, [example]);
  useEffect(
    () =>
      onHashChange(() => {
        main.current?.focus({ preventScroll: true });
        scrollTo(0, 0);
      }),
    [],
  );

  if (location.search === '?embedded') return <EmbeddedExample example={example} />;
  return (
    <>
      <header className="masthead">
        <button type="button" className="skip" onClick={() => main.current?.focus()}>
          Skip to the example
        </button>
        <a href="#login" className="brand">
          <img src={logo} alt="" width={28} height={28} />
          bound-form
        </a>
        <nav aria-label="Examples">
          {examples.map(({ id, title }) => (
            <a key={id} href={`#${id}`} aria-current={id === example.id ? 'page' : undefined}>
              {title}
            </a>
          ))}
          <a href="/manual/" className="manual">
            Manual
          </a>
        </nav>
        <ThemeSwitch />
      </header>
      <main ref={main} tabIndex={-1} aria-labelledby="title">
        <ExamplePage key={example.id} example={example} />
      </main>
      <footer>bound-form binds React inputs to domain objects, with the verdicts of Jakarta Bean Validation.</footer>
    </>
  );
}
