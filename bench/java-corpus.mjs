import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const TYPES = [
  ['String', '@NotBlank @Size(min = 2, max = Limits.NAME_MAX, message = "{name.size}")'],
  ['String', '@Pattern(regexp = Limits.CODE + "-\\\\d{4}", groups = {Groups.Create.class, Default.class})'],
  ['String', '@Email @JsonProperty("mail_$")'],
  ['String', '@Reference(prefix = "R$")'],
  ['BigDecimal', '@NotNull @DecimalMin(value = "0.00", inclusive = false) @Digits(integer = 9, fraction = 2)'],
  ['Integer', '@Min(1) @Max(Limits.NAME_MAX * 25)'],
  ['LocalDate', '@PastOrPresent'],
  ['Status', '@NotNull(groups = Groups.Update.class)'],
  ['Map<@NotBlank String, List<@Size(max = 20) String>>', ''],
  ['List<@Valid Line>', '@NotEmpty'],
];

const IMPORTS = [
  ...['com.fasterxml.jackson.annotation.*', 'io.swagger.v3.oas.annotations.media.Schema', 'jakarta.persistence.*'],
  ...['jakarta.validation.*', 'jakarta.validation.constraints.*', 'jakarta.validation.groups.Default'],
  ...['java.lang.annotation.*', 'java.math.BigDecimal', 'java.time.*', 'java.util.*', 'lombok.*', 'shop.common.*'],
  'org.springframework.web.bind.annotation.*',
];

const COMMON = {
  Limits: 'public interface Limits { int NAME_MAX = 40; String CODE = "[A-Z]{" + 3 + "}"; }',
  Groups: 'public class Groups { public interface Create extends Default {} public interface Update {} }',
  Status: 'public enum Status { NEW, OPEN, CLOSED }',
  Base: '@Getter public class Base<ID> { @Null(groups = Groups.Create.class) private ID id; }',
  Reference: `@Size(max = 12) @Constraint(validatedBy = {}) @Retention(RetentionPolicy.RUNTIME)
public @interface Reference { String prefix(); String message() default "bad"; Class<?>[] groups() default {}; }`,
};

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('\n');
const pick = (seed, index) => TYPES[(seed * 7 + index * 3) % TYPES.length];

const member = (seed, index) => {
  const [type, rules] = pick(seed, index);
  return `    /** Value ${index} of module ${seed}, as the back office shows it. */
    @Schema(description = "Value ${index}", example = "${seed}")
    ${rules.replace('$', index)} ${type} value${index}`;
};

const accessors = (seed, index) => {
  const type = pick(seed, index)[0].replace(/@\w+(\(.*?\))? /g, '');
  return `    public ${type} getValue${index}() {
        return value${index};
    }

    public void setValue${index}(${type} value) {
        this.value${index} = value;
    }
`;
};

const logic = (name, index) => `    public List<String> step${index}(List<${name}> rows, int limit) {
        List<String> result = new ArrayList<>();
        for (${name} row : rows) {
            if (row.getId() == null || result.size() >= limit) {
                throw new IllegalStateException("Row {" + row + "} cannot be processed");
            }
            rows.stream().filter(other -> other != row).map(Object::toString).forEach(result::add);
        }
        return result;
    }
`;

/** Each module has an entity, a Lombok request, a record, a service and a controller, of varying size. */
const MODULE = [
  (n) => [
    `Order${n}`,
    `@Entity\npublic class Order${n} extends Base<Long> {
${times(8 + (n % 9), (i) => `${member(n, i)};\n`)}
${times(8 + (n % 9), (i) => accessors(n, i))}
    public record Line(@NotBlank String sku, @Positive int quantity) {}\n}`,
  ],
  (n) => [
    `Request${n}`,
    `@Data @Builder\npublic class Request${n} {
${times(6 + (n % 13), (i) => `${member(n + 1, i)};\n`)}
    @Valid private Order${n} order;
    @AssertTrue public boolean isConsistent() { return value0 == null || value1 != null; }
    @Data public static class Line { @NotNull private Long id; }\n}`,
  ],
  (n) => [
    `View${n}`,
    `public record View${n}(\n${times(5 + (n % 7), (i) => `${member(n + 2, i)},`)}
    @Valid Request${n} request) {\n    public record Line(String text) {}\n}`,
  ],
  (n) => [`Service${n}`, `public class Service${n} {\n${times(10 + (n % 15), (i) => logic(`Order${n}`, i))}\n}`],
  (n) => [
    `Controller${n}`,
    `@RestController\npublic class Controller${n} {\n${times(
      5 + (n % 6),
      (i) => `
    @PostMapping(path = "/orders/${n}/{id}/${i}", produces = {"application/json"})
    public View${n} save${i}(@PathVariable("id") long id, @Valid @RequestBody Request${n} request) {
        return views.computeIfAbsent(id, key -> { return mapper.toView(service.save(key, request)); });
    }`,
    )}\n}`,
  ],
];

/** Writes `count` synthetic source files under `folder`, and returns their number of lines. */
export function writeJavaCorpus(folder, count) {
  const files = Object.entries(COMMON).map(([name, body]) => ['shop.common', name, body]);
  for (let index = 0; files.length < count; index++) {
    const module = Math.floor(index / MODULE.length);
    files.push([`shop.m${module}`, ...MODULE[index % MODULE.length](module)]);
  }
  let lines = 0;
  for (const [packageName, name, body] of files) {
    const path = join(folder, ...packageName.split('.'), `${name}.java`);
    const text = `package ${packageName};\n\n${IMPORTS.map((each) => `import ${each};\n`).join('')}\n${body}\n`;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    lines += text.split('\n').length - 1;
  }
  return lines;
}
