import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { runCommand } from '../../../src/cli/command.js';
import { pageOf, serve, STRICT_POLICY } from '../site.js';

const pathTo = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Beside the kits' packages, so that their imports resolve. */
export const applications = pathTo('dist');

/** Makes a new application, and has the command add a set of controls to it. */
export async function createApplication(kit) {
  const folder = join(applications, kit);
  rmSync(folder, { recursive: true, force: true });
  cpSync(pathTo('app'), folder, { recursive: true, filter: (path) => !path.endsWith('themes') });
  cpSync(pathTo(`app/themes/${kit}.tsx`), join(folder, 'theme.tsx'));
  if (await runCommand(['add', kit, '--out', join(folder, 'form'), '--quiet'], process)) throw new Error('add failed');
  if (kit === 'shadcn') await writeTailwind(folder);
  const settings = {
    extends: pathTo('../../../tsconfig.json'),
    compilerOptions: { module: 'preserve', types: ['node', 'vite/client'], noUnusedLocals: true },
    include: ['.'],
  };
  writeFileSync(join(applications, 'tsconfig.json'), JSON.stringify(settings));
}

async function writeTailwind(folder) {
  const { compile } = createRequire(import.meta.url)('@tailwindcss/node');
  const sources = readdirSync(join(folder, 'form')).map((file) => readFileSync(join(folder, 'form', file), 'utf8'));
  const css = await compile(readFileSync(pathTo('app/themes/tailwind.css'), 'utf8'), {
    base: folder,
    onDependency() {},
  });
  writeFileSync(join(folder, 'tailwind.css'), css.build(sources.join(' ').split(/[\s'"`]+/)));
}

/** Serves it with React's development build, so that warnings reach the console. */
export async function serveApplication(kit) {
  const { outputFiles } = await build({
    entryPoints: [join(applications, kit, 'main.tsx')],
    tsconfig: join(applications, 'tsconfig.json'),
    define: { 'process.env.NODE_ENV': '"development"' },
    bundle: true,
    format: 'esm',
    outdir: 'out',
    write: false,
    logLevel: 'error',
  });
  const [script, styles] = ['.js', '.css'].map((ending) => outputFiles.find(({ path }) => path.endsWith(ending)).text);
  // The kits write style elements.
  const policy = STRICT_POLICY.replace(/require-trusted.*/, "style-src 'unsafe-inline'");
  return serve(script, () => ({ policy, body: pageOf().replace('<main>', () => `<style>${styles}</style><main>`) }));
}
