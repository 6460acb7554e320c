import { useLayoutEffect, useState, type ReactElement } from 'react';

const KEY = 'bound-form-theme';

/** Overrides the system's theme for this tab. */
export function ThemeSwitch(): ReactElement {
  const [chosen, setChosen] = useState(() => sessionStorage.getItem(KEY));
  useLayoutEffect(() => {
    document.documentElement.style.colorScheme = chosen ?? '';
  }, [chosen]);

  function toggle(): void {
    const isDark = chosen ? chosen === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
    const next = isDark ? 'light' : 'dark';
    sessionStorage.setItem(KEY, next);
    setChosen(next);
  }

  return (
    <button type="button" className="theme" aria-label="Switch between light and dark" onClick={toggle}>
      <svg viewBox="0 0 20 20" width={18} height={18} aria-hidden>
        <circle cx={10} cy={10} r={8} fill="none" stroke="currentColor" strokeWidth={1.6} />
        <path d="M10 2a8 8 0 0 1 0 16z" fill="currentColor" />
      </svg>
    </button>
  );
}
