/** What `--help` prints. */
export const HELP = `Usage: bound-form generate <input...> --out <file>
       bound-form add <kit>

generate turns a server's validation rules into bound-form models, and lists
each rule that the browser cannot check. add writes form controls for a UI kit:
see bound-form add --help.

Inputs
  folder              Its .java and .kt files, ValidationMessages*.properties,
                      messages*.properties and settings. No JDK is needed.
  .java .kt           Classes, records and enums with Bean Validation annotations
  .json .yaml .yml    OpenAPI 2.0 or 3.0 to 3.2, a JSON Schema, or a rules file
  .properties         A message bundle. messages_de_CH.properties is for de-CH.
  application.properties, application.yml
                      The server's settings for Jackson. No other is read.

Options
  -o, --out <file>    A typed module (.ts), or rules for loadRules (.json)
  --include <names>   Only these models, and what they refer to. Separate names
                      with commas or repeat the option. * stands for any text.
  --check             Write nothing, and fail if the file is out of date
  --whole-patterns    Match each OpenAPI pattern against the whole text, as a
                      Java server does
  -q, --quiet         Do not print progress or the list of unchecked rules
  -h, --help          Show this text
  -v, --version       Show the version

The server's JSON, where its build and settings do not tell
  --jackson <2|3>           The version. Spring Boot 4 has 3. Default: 2
  --naming <strategy>       The naming strategy, such as SNAKE_CASE
  --date-format <pattern>   The format of java.util.Date, or iso
  --names-from <library>    Use the names of jsonb, gson, fastjson or serde

The Kotlin compiler's options, where the build files do not show them
  --kotlin-type-annotations       -Xemit-jvm-type-annotations
  --kotlin-default-target <mode>  -Xannotation-default-target: first-only or
                                  param-property

Examples
  bound-form generate ../server/src/main --out src/models.ts
  bound-form generate ../server/src/main --include 'Customer,*Request' --out src/models.ts
  bound-form generate openapi.yaml messages_de.properties --out public/rules.json
  bound-form generate ../server/src/main --out src/models.ts --check

Exit code: 0 when done, 1 for a bad input or a failed --check, 2 for a wrong command line.
`;
