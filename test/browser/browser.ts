import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import type { AxeResults } from 'axe-core';
import puppeteer, { type Browser, type Page } from 'puppeteer-core';

export type BrowserName = 'chromium' | 'firefox';

const programs = {
  chromium: { variable: 'CHROME_PATH', names: ['chromium', 'chromium-browser', 'google-chrome', 'chrome'] },
  firefox: { variable: 'FIREFOX_PATH', names: ['firefox-esr', 'firefox'] },
  webkit: { variable: 'WEBKIT_DRIVER_PATH', names: ['WebKitWebDriver'] },
  xvfb: { variable: 'XVFB_PATH', names: ['Xvfb'] },
};

export function findProgram(program: keyof typeof programs): string {
  const { variable, names } = programs[program];
  const folders = (process.env['PATH'] ?? '').split(delimiter);
  const found =
    process.env[variable] || names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw new Error(`No ${program} found. Put ${names[0]} on PATH, or its path in ${variable}.`);
  return found;
}

const chromiumArgs = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--no-pings',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
  // Chromium refuses to start its sandbox as root.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Puppeteer's own profile already turns off updates, telemetry and remote settings. */
const firefoxPrefs = {
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'dom.push.connection.enabled': false,
};

/** Starts an installed browser, headless, that resolves no host but this machine. The caller closes it. */
export function launch(browser: BrowserName = 'chromium', language = 'en-US'): Promise<Browser> {
  const common = { executablePath: findProgram(browser), timeout: 90_000 };
  return browser === 'firefox'
    ? puppeteer.launch({
        ...common,
        browser,
        extraPrefsFirefox: { ...firefoxPrefs, 'intl.accept_languages': language },
      })
    : puppeteer.launch({ ...common, args: [...chromiumArgs, `--accept-lang=${language}`] });
}

/** Runs all of axe's default rules on a page, and gives a line for each element at fault. */
export async function axeFindings(page: Page): Promise<string[]> {
  // A script tag would be stopped by the page's Content Security Policy.
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  const violations = (await page.evaluate('axe.run().then((all) => all.violations)')) as AxeResults['violations'];
  return violations.flatMap(({ id, help, nodes }) => nodes.map(({ html }) => `${id}: ${help}: ${html}`));
}
