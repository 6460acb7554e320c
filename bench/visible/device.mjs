/** How many times slower the CPU is while a step is timed. */
const SLOWDOWN = 4;

const VIEWPORT = { width: 1280, height: 900 };

/** Gives a tab `window.device(name, ...arguments)`, through which its steps get input events from the browser itself. */
export async function attachDevice({ page, devtools }) {
  // A tab that ran out of time is closed with its last event unanswered.
  const report = (error) => error.name === 'TargetCloseError' || console.error(error);
  const actions = {
    keyDown: (key) => page.keyboard.down(key),
    keyUp: (key) => page.keyboard.up(key),
    mouseDown: (x, y) => page.mouse.move(x, y).then(() => page.mouse.down()),
    mouseUp: () => page.mouse.up(),
    slowDown: () => devtools.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN }),
    speedUp: () => devtools.send('Emulation.setCPUThrottlingRate', { rate: 1 }),
    // It answers first, so that the page is idle when the event comes. If that fails, the step runs out of time.
    soon: (name, ...rest) => void setTimeout(() => actions[name](...rest).catch(report), 25),
  };
  await page.setViewport(VIEWPORT);
  await page.exposeFunction('device', async (name, ...rest) => void (await actions[name](...rest)));
}
