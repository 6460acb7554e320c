import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { onTestFinished } from 'vitest';
import { runCommand } from '../../src/cli/command.js';

/** A scratch folder with these files. An object is written as JSON. In `run`, `./name` is a path in the folder. */
export function workspace(files = {}) {
  const root = mkdtempSync(join(tmpdir(), 'bound-form-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const path = (name) => join(root, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(
      path(name),
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content, null, 2),
    );
  };
  for (const [name, content] of Object.entries(files)) write(name, content);

  async function run(...args) {
    const printed = { stdout: '', stderr: '' };
    const stream = (name) => ({ write: (text) => (printed[name] += text.replaceAll(path('/'), '')) });
    const full = args.map((arg) => (arg.startsWith('./') ? path(arg) : arg));
    const code = await runCommand(full, { stdout: stream('stdout'), stderr: stream('stderr') });
    return { code, ...printed };
  }
  const read = (name) => readFileSync(path(name), 'utf8');
  return { path, write, read, run, has: (name) => existsSync(path(name)) };
}

/** What the compiler says of these files, under this project's strict settings. */
export function compileErrors(...files) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve('.'));
  const program = ts.createProgram(files, {
    ...options,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    noUnusedLocals: true,
    types: [],
  });
  return files
    .map((file) => program.getSourceFile(file))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(
      ({ file, start, messageText }) =>
        `${file.text.slice(start, start + 80)}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    );
}
