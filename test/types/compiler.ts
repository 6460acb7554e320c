import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export const root = fileURLToPath(new URL('../..', import.meta.url)).replaceAll('\\', '/');

/** One program on the project's options, of files given as `{ path: text }`. They need not be on disk. */
export function compile(files, overrides = {}) {
  const { config } = ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile);
  const compilerOptions = { ...config.compilerOptions, ...overrides };
  const { options } = ts.parseJsonConfigFileContent({ compilerOptions, files: [] }, ts.sys, root);
  const paths = Object.keys(files);
  const host = {
    ...ts.createCompilerHost(options),
    fileExists: (path) => path in files || ts.sys.fileExists(path),
    directoryExists: (path) => ts.sys.directoryExists(path) || paths.some((each) => each.startsWith(path)),
    getSourceFile(path, version) {
      const text = files[path] ?? ts.sys.readFile(path);
      return text === undefined ? undefined : ts.createSourceFile(path, text, version);
    },
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  return ts.createProgram(paths, options, host);
}

/** The errors of one file. `line` counts from 1, and `at` is the code that an editor underlines. */
export function errorsIn(program, path) {
  const file = program.getSourceFile(path);
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((error) => ({
    line: file.getLineAndCharacterOfPosition(error.start).line + 1,
    at: file.text.slice(error.start, error.start + error.length),
    message: ts.flattenDiagnosticMessageText(error.messageText, ' '),
  }));
}
