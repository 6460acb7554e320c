// Rewrites demo.png. Run it from the project's root: node docs/images/make-screenshot.mjs
import { runnerImport } from 'vite';

const { module } = await runnerImport('./test/browser/demo-site.ts');
const { page, user, close } = await module.startDemo();
try {
  await page.setViewport({ width: 1360, height: 1100 });
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'light' }]);
  await user.click('Live domain object', 'link');
  await user.enter('Birth date', 'yesterday');
  await user.enter('Age', '17');
  await user.enter('Balance', '1.234,50');
  await page.click('h1');
  // Both panes end together. Without shadows the file is smaller.
  const content =
    '#file { max-height: 43.1rem } .panes { align-items: stretch } section { box-shadow: none !important }';
  await page.addStyleTag({ content });
  const { y, height } = await (await page.$('.panes')).boundingBox();
  await page.screenshot({ path: 'docs/images/demo.png', clip: { x: 12, y: y - 20, width: 1336, height: height + 40 } });
} finally {
  await close();
}
