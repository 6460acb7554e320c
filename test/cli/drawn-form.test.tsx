import { compileFunction } from 'node:vm';
import { screen } from '@testing-library/react';
import * as is from 'bound-form';
import { Fields } from 'bound-form/react';
import * as rules from 'bound-form/rules';
import { fromSchema } from 'bound-form/schema';
import ts from 'typescript';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { workspace } from './workspace.js';
import { input, showForm, summary } from '../react/forms.js';
import { controls } from '../react/plain-controls.js';

const JAVA = `
import com.fasterxml.jackson.annotation.*;
import jakarta.validation.Valid;
import jakarta.validation.constraints.*;
import java.time.LocalDate;
import java.util.*;

class Bill {
  @NotBlank public String customerName;
  @NotNull public LocalDate dueDate;
  @NotNull public Priority priority;
  @NotNull public Boolean paid;
  @NotNull @Valid public Payment payment;
  public List<@Valid Line> lines;
  public Map<String, Integer> stock;
}
enum Priority { NORMAL, VERY_URGENT }
class Line { @NotNull @Min(1) public Integer count; }

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.EXISTING_PROPERTY, property = "method")
@JsonSubTypes({ @JsonSubTypes.Type(value = Card.class, name = "card"), @JsonSubTypes.Type(value = Cash.class, name = "cash") })
abstract class Payment { public String method; }
class Card extends Payment { @NotBlank public String holder; }
class Cash extends Payment {}
`;

async function generate(out) {
  const space = workspace({ 'src/Bill.java': JAVA });
  expect(await space.run('generate', './src', '--out', `./${out}`)).toMatchObject({ code: 0, stderr: '' });
  return space.read(out);
}

/** A page's tests cannot import a file from outside the project, so this runs it as a bundler would. */
function run(source) {
  const exported = {};
  const { outputText } = ts.transpileModule(source, { compilerOptions: { module: 'commonjs' } });
  compileFunction(outputText, ['exports', 'require'])(
    exported,
    (name) => ({ 'bound-form': is, 'bound-form/rules': rules })[name],
  );
  return exported;
}

const PRIORITIES = ['NORMAL', 'VERY_URGENT'];

const sources = {
  'a hand-written model': () =>
    is.model({
      customerName: is.string(is.notBlank()),
      dueDate: is.date(is.notNull()),
      priority: is.enumOf(PRIORITIES, is.notNull()),
      paid: is.boolean(is.notNull()),
      payment: is.nested(
        is.union('method', { card: is.model({ holder: is.string(is.notBlank()) }), cash: is.model({}) }),
        is.notNull(),
      ),
      lines: is.list(is.nested(is.model({ count: is.integer(is.notNull(), is.min(1)) }))),
      stock: is.map(is.string(), is.integer()),
    }),
  'a zod schema': () =>
    fromSchema(
      z.object({
        customerName: z.string().min(1),
        dueDate: z.iso.date(),
        priority: z.enum(PRIORITIES),
        paid: z.boolean(),
        payment: z.discriminatedUnion('method', [
          z.object({ method: z.literal('card'), holder: z.string().min(1) }),
          z.object({ method: z.literal('cash') }),
        ]),
        lines: z.array(z.object({ count: z.int().min(1) })),
        stock: z.record(z.string(), z.int()),
      }),
    ),
  'a Valibot schema': () =>
    fromSchema(
      v.object({
        customerName: v.pipe(v.string(), v.nonEmpty()),
        dueDate: v.pipe(v.string(), v.isoDate()),
        priority: v.picklist(PRIORITIES),
        paid: v.boolean(),
        payment: v.variant('method', [
          v.object({ method: v.literal('card'), holder: v.pipe(v.string(), v.nonEmpty()) }),
          v.object({ method: v.literal('cash') }),
        ]),
        lines: v.array(v.object({ count: v.pipe(v.number(), v.integer(), v.minValue(1)) })),
        stock: v.record(v.string(), v.pipe(v.number(), v.integer())),
      }),
    ),
  'loaded rules': async () => rules.loadRules(JSON.parse(await generate('rules.json'))).models.Bill,
  'a generated module': async () => run(await generate('models.ts')).Bill,
};

test.each(Object.keys(sources))('<Fields> makes a working form of %s', async (source) => {
  const draw = (form) => <Fields of={form.fields} controls={controls} />;
  const { user, enter, type, save, sent } = showForm(await sources[source](), {}, draw, { withSummary: true });
  const refused = () => summary().map((line) => line.split(':')[0]);

  await user.selectOptions(input('Method'), 'Card');
  await user.click(screen.getByRole('button', { name: 'add Lines' }));
  await user.keyboard('0');
  await save();
  expect(summary()).toHaveLength(5);
  expect(refused()).toEqual(['Customer name', 'Due date', 'Priority', 'Holder', 'Count']);

  await enter('Customer name', 'Acme');
  await enter('Due date', '3/4/2031');
  await user.selectOptions(input('Priority'), 'Very urgent');
  await user.click(input('Paid'));
  await enter('Holder', 'Ada');
  await enter('Count', '1,200');
  await type('New key for Stock', 'tea{Enter}');
  await user.keyboard('7');
  await save();
  expect(sent()).toEqual([
    {
      customerName: 'Acme',
      dueDate: '2031-03-04',
      priority: 'VERY_URGENT',
      paid: true,
      payment: { method: 'card', holder: 'Ada' },
      lines: [{ count: 1200 }],
      stock: { tea: 7 },
    },
  ]);
});
