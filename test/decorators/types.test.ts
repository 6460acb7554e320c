import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url)).replaceAll('\\', '/');

/** The type errors of a module. A `@ts-expect-error` that meets no error is one too. */
function typeErrors(source, extra = {}) {
  const { config } = ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile);
  const options = { ...ts.parseJsonConfigFileContent(config, ts.sys, root).options, types: [], ...extra };
  const name = `${root}test/usage.ts`;
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => (file === name ? source : ts.sys.readFile(file));
  const program = ts.createProgram([name], options, host);
  const file = program.getSourceFile(name);
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ start, messageText }) =>
      `${source.slice(start).split('\n')[0]}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
  );
}

const decorated = `
  import { check, date, defineConstraint, enumOf, group, integer, label, set, string, validate, type Infer } from 'bound-form';
  import { AssertTrue, decoratorOf, Email, Min, modelOf, NotBlank, NotNull, Options, Past, Size, Type, Valid, With } from 'bound-form/decorators';

  const Step = decoratorOf(defineConstraint({ constraint: 'Step', attributes: ['step'], checker: ({ step }: { step: number }) => (n: number) => n % step === 0 }));
  abstract class Entity { @NotNull({ groups: [group('Update')] }) id?: number; }
  class Address { @NotBlank() city = ''; }

  @Options({ name: 'User' })
  @With(check('Adult', (user: User) => user.age !== 0))
  class User extends Entity {
    @NotNull() @Size({ max: 10 }) @With(label('Name')) userName: string | null = null;
    @Type(integer) @Min(18) @Step({ step: 2 }) age = 0;
    @Type(date) @Past() born?: string;
    @Type(enumOf(['a', 'b'])) level: 'a' | 'b' = 'a';
    @Type(set(string())) @Size({ max: 2 }) tags = new Set<string>();
    @Valid(Address) address: Address | null = null;
    @Valid([() => Address]) others: Address[] = [];
    @Valid(() => User) boss?: User;
    @AssertTrue() get agreed(): boolean { return true; }
    // @ts-expect-error
    @Email() count = 0;
    // @ts-expect-error
    @Type(integer) text = '';
    // @ts-expect-error
    @Valid(Address) many: Address[] = [];
    // @ts-expect-error
    @Step({}) even = 0;
    // @ts-expect-error
    @Size({ max: 1 }) get flag(): boolean { return true; }
  }
  // @ts-expect-error
  @With(check('Adult', (user: User) => user.age !== 0)) class Other {}
  const model = modelOf(User);
  export const user: Infer<typeof model> = new User();
  validate(modelOf(Entity), user);
`;

test.each([
  ['standard', {}],
  ['legacy', { experimentalDecorators: true }],
])('%s decorators fit only members of their type', (_, options) => expect(typeErrors(decorated, options)).toEqual([]));

test('parseValidators rules out null with required, and fits only its kinds of property', () => {
  const source = `
    import { integer, model, pattern, string, type Infer } from 'bound-form';
    import { parseValidators } from 'bound-form/rules';
    import { Size, With } from 'bound-form/decorators';
    declare const loaded: string;
    const M = model({
      a: string(...parseValidators('minlength=5, Required'), pattern(/a/)),
      b: integer(...parseValidators('required,min=1')),
      c: string(...parseValidators('regexp=required')),
      d: integer(...parseValidators(loaded)),
    });
    declare const value: Infer<typeof M>;
    export const given: [string, number] = [value.a, value.b];
    export const open: Pick<typeof value, 'c' | 'd'> = { c: null, d: null };
    // @ts-expect-error
    integer(...parseValidators('required,maxlength=3'));
    export class A {
      @With(...parseValidators('required,email')) @Size({ max: 9 }) a = '';
      // @ts-expect-error
      @With(...parseValidators('required,email')) b = 0;
    }
  `;
  expect(typeErrors(source)).toEqual([]);
});
