import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { runCommand } from '../../src/cli/command.js';
import { inEachBrowser } from './fixtures.js';
import { bundle, serve } from './site.js';

const sources = {
  'Customer.java': String.raw`
    import jakarta.validation.constraints.*;
    import java.math.BigDecimal;

    public class Customer {
      static final int LONGEST = 8;

      @NotBlank(message = "{name.required}")
      @Size(max = LONGEST, message = "{name.size}")
      @Pattern(regexp = "\\p{Upper}\\p{Lower}*+", message = "starts with a capital")
      private String name;

      @DecimalMax(value = "5000.00", inclusive = false)
      private BigDecimal creditLimit;
    }`,
  'ValidationMessages.properties': 'name.required=Enter a name\nname.size=has at most {max} letters\n',
  'ValidationMessages_de.properties': String.raw`name.size=hat h\u00f6chstens {max} Buchstaben`,
};

const folder = mkdtempSync(join(tmpdir(), 'bound-form-java-'));
let site;

beforeAll(async () => {
  for (const [name, text] of Object.entries(sources)) writeFileSync(join(folder, name), text);
  const models = join(folder, 'models.ts');
  expect(await runCommand(['generate', folder, '--quiet', '--out', models], process)).toBe(0);
  site = await serve(await bundle(new URL('pages/java-main.tsx', import.meta.url), { 'generated-models': models }));
});

afterAll(() => {
  site?.close();
  rmSync(folder, { recursive: true });
});

inEachBrowser((test) => {
  test("a Java class becomes a form that shows Java's messages, in the browser's language", async ({ tab }) => {
    await tab.page.goto(site.origin);
    await tab.push('Save');
    expect(await tab.error('name')).toBe('Enter a name');
    await tab.enter('name', 'Maximiliane');
    expect(await tab.error('name')).toBe('hat höchstens 8 Buchstaben');
    await tab.enter('name', 'ann');
    expect(await tab.error('name')).toBe('starts with a capital');
    await tab.enter('creditLimit', '5.000');
    expect(await tab.error('creditLimit')).toBe('must be less than 5000.00');
    await tab.type('name', 'Ann');
    await tab.type('creditLimit', '4.999,99');
    await tab.press('Enter');
    expect(await tab.sent()).toEqual([{ name: 'Ann', creditLimit: '4999.99' }]);
  });
});
