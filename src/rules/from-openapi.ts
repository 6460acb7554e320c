import { loadRules, type LoadedRules } from './load-rules.js';
import { readSchemas } from './openapi/read-schemas.js';
import { selectModels } from './select-models.js';

/** The second argument of `fromOpenApi`. */
export interface OpenApiOptions {
  /** Keeps only these models, and what they refer to. `*` stands for any text. */
  readonly include?: readonly string[] | undefined;
  /** Makes each `pattern` match the whole text, as `@Pattern` does on a Java server. Default: anywhere in it. */
  readonly wholePatterns?: boolean | undefined;
}

/** Makes models from a parsed OpenAPI 2.0 or 3.0 to 3.2 document, or a JSON Schema. It never fetches a `$ref`. */
export function fromOpenApi(document: unknown, options: OpenApiOptions = {}): LoadedRules {
  const rules = readSchemas({ root: document }, options);
  return loadRules(options.include ? selectModels(rules, options.include) : rules);
}
