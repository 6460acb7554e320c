import { validate } from 'bound-form';
import { loadRules } from 'bound-form/rules';
import { readJava } from '../../../src/cli/java/index.js';
import { jacksonDefaults } from '../../../src/cli/java/jackson/settings.js';

const IMPORTS = [
  'java.lang.annotation',
  'java.math',
  'java.time',
  'java.util',
  'jakarta.validation',
  'jakarta.validation.constraints',
  'jakarta.validation.groups',
  'com.fasterxml.jackson.annotation',
  'lombok',
].map((name) => `import ${name}.*;`);

/** Reads each text as a file `F<index>.java`. One that names no package gets `app` and the usual imports, on line 1. */
export const read = (...texts) => readWith({}, ...texts);

/** As `read`, under the mapper's settings. */
export async function readWith(settings, ...texts) {
  const files = texts.map((text, index) => ({
    path: `F${index}.java`,
    text: /^\s*package /.test(text) ? text : `package app; ${IMPORTS.join(' ')} ${text}`,
  }));
  const { rules: located, notes } = await readJava(files, {
    jackson: { ...jacksonDefaults(settings.version ?? 2), ...settings },
  });
  const rules = JSON.parse(JSON.stringify(located, (key, value) => (key === '$source' ? undefined : value)));
  const loaded = loadRules(rules);
  return {
    ...rules,
    notes,
    loaded,
    noted: notes.map(({ model, property, constraint }) => `${model}.${property} ${constraint}`),
    types: (model) =>
      Object.fromEntries(Object.entries(loaded.models[model].properties).map(([key, { kind }]) => [key, kind])),
    check: (model, value, ...groups) =>
      validate(loaded.models[model], value, groups.length > 0 ? { groups: groups.map((g) => loaded.groups[g]) } : {})
        .map(({ path, constraint }) => `${path} ${constraint}`)
        .sort(),
  };
}

/** The declaration of a custom constraint. */
export function constraintType(name, { meta = '', validator = '{}', elements = '' } = {}) {
  return `${meta} @Constraint(validatedBy = ${validator}) @Retention(RetentionPolicy.RUNTIME) @interface ${name} {
    String message() default "bad ${name}";
    Class<?>[] groups() default {};
    Class<? extends Payload>[] payload() default {};
    ${elements}
  }`;
}
