// These run in the page, so each stands alone.

/** A selector may end in Puppeteer's `::-p-text()`, or be its `::-p-aria()` with a name and a role. */
export function selectAll(selector) {
  const [, name, role] = /^::-p-aria\(\[name="(.*)"\]\[role="(\w+)"\]\)$/s.exec(selector) ?? [];
  if (role) {
    const tag = { link: 'a', checkbox: '[type=checkbox]', radio: '[type=radio]' }[role] ?? role;
    const nameOf = (element) => (element.ariaLabel ?? (element.labels?.[0] ?? element).textContent).trim();
    return [...document.querySelectorAll(`${tag}, [role=${role}]`)].filter((element) => nameOf(element) === name);
  }
  const [, css, text = ''] = /^(.*?)(?:::-p-text\((.*)\))?$/s.exec(selector);
  return [...document.querySelectorAll(css)].filter((element) => element.textContent.includes(text));
}

export function centreInView(element) {
  element.scrollIntoViewIfNeeded();
  const { x, y, width, height } = element.getClientRects()[0];
  return { x: x + width / 2, y: y + height / 2 };
}

/** WebDriver cannot take the network away. */
export function failFetches(isOffline) {
  window.realFetch ??= window.fetch;
  window.fetch = isOffline ? () => Promise.reject(new TypeError('Load failed')) : window.realFetch;
}
