// Rewrites kit-*.webp. Run it from the project's root, after npm run install:peers.
import { rmSync } from 'node:fs';
import { runnerImport } from 'vite';

const load = async (path) => (await runnerImport(path)).module;
const { KITS } = await load('./src/cli/add/kits.ts');
const { launch } = await load('./test/browser/browser.ts');
const { applications, createApplication, serveApplication } = await load('./test/browser/ui-kits/application.ts');
const { userOf } = await load('./test/browser/ui-kits/user.ts');

const initial = {
  title: 'Forms that keep what you type',
  password: 'tulip',
  fee: '1250',
  day: '2031-03-04',
  startTime: '14:30',
  room: 'MAIN_HALL',
  languages: ['GERMAN', 'FRENCH'],
  speaker: { id: 1, name: 'Ada' },
  tags: ['react', 'java'],
  level: 'EXPERT',
  recorded: true,
};

const browser = await launch();
try {
  for (const kit of Object.keys(KITS)) {
    await createApplication(kit);
    const site = await serveApplication(kit);
    const page = await browser.newPage();
    const user = userOf(page);
    await page.setViewport({ width: 880, height: 800 });
    await page.goto(site.origin);
    await user.show('talk', { options: { initial } });
    await user.enter('Title', initial.title);
    await user.enter('Seats', '12x');
    await user.settle();
    await (await page.$('#root')).screenshot({ path: `docs/images/kit-${kit}.webp`, quality: 88 });
    site.close();
  }
} finally {
  await browser.close();
  rmSync(applications, { recursive: true, force: true });
}
