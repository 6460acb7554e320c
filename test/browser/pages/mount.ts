import { createElement, useEffect } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';

function Notify({ done, children }) {
  useEffect(() => void setTimeout(done), [done]);
  return children;
}

/** Renders before the page's load event. Markup from a server waits for `hydrate()`, as if the script were slow. */
export function mount(element) {
  const root = document.getElementById('root');
  if (root.hasChildNodes())
    window.hydrate = () => new Promise((done) => hydrateRoot(root, createElement(Notify, { done }, element)));
  else flushSync(() => createRoot(root).render(element));
}
