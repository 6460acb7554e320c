/** WebDriver's codes for the keys that type no character. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  '\n': '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  Space: ' ',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  F8: '\uE038',
  F9: '\uE039',
};

function keyAction(type: string, key: string) {
  const value = KEYS[key] ?? key;
  if ([...value].length > 1) throw new Error(`Add the WebDriver code of "${key}" to test/browser/webkit/input.ts.`);
  return { type, value };
}

const stroke = (key: string) => [keyAction('keyDown', key), keyAction('keyUp', key)];

/** Puppeteer's `keyboard` and `mouse`. WebKitGTK's driver has no touch. */
export function inputDevices(post) {
  const perform = (type, actions) => post('actions', { actions: [{ type, id: type, actions }] });
  return {
    keyboard: {
      down: (key) => perform('key', [keyAction('keyDown', key)]),
      up: (key) => perform('key', [keyAction('keyUp', key)]),
      press: (key) => perform('key', stroke(key)),
      type: (text) => perform('key', [...text].flatMap(stroke)),
    },
    mouse: {
      click: (x, y, { delay = 0 } = {}) =>
        perform('pointer', [
          { type: 'pointerMove', x: Math.round(x), y: Math.round(y) },
          { type: 'pointerDown', button: 0 },
          { type: 'pause', duration: delay },
          { type: 'pointerUp', button: 0 },
        ]),
    },
  };
}
