import { packagesIn } from '../language/libraries.js';

const MODULE_IMPORT = /\bimport\s+module\s+([\p{ID_Continue}$][\p{ID_Continue}$.\s]*);/gu;

/** The packages that matter here of `java.base`, and of the modules that pass it on. Others are named for theirs. */
function packagesOf(module: string): string[] {
  if (module === 'java.se') return packagesIn('java');
  if (module === 'java.base') return packagesIn('java').filter((name) => name !== 'java.sql');
  return [module, ...packagesIn(module)];
}

/** Blanks Java 25's `import module`, which the parser does not know, and gives the packages that it brings in. */
export function withoutModuleImports(code: string): { text: string; packages: string[] } {
  const packages: string[] = [];
  const text = code.replace(MODULE_IMPORT, (statement, module: string) => {
    packages.push(...packagesOf(module.replace(/\s/g, '')));
    return statement.replace(/[^\n]/g, ' ');
  });
  return { text, packages };
}
