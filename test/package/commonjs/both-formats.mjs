// Run with `node`: one process that loads the package as ES modules and as CommonJS.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { describe, test } from 'node:test';
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';

const require = createRequire(import.meta.url);
const formats = {
  import: { ...(await import('bound-form')), ...(await import('bound-form/react')) },
  require: { ...require('bound-form'), ...require('bound-form/react') },
};

test('these are two copies', () => assert.notEqual(formats.import.validate, formats.require.validate));

for (const [oneName, otherName] of [
  ['import', 'require'],
  ['require', 'import'],
]) {
  const [one, other] = [formats[oneName], formats[otherName]];

  describe(`what ${oneName} makes, ${otherName} uses`, () => {
    const Line = one.model({ price: one.number(one.min(1)) });
    const Order = one.model({ total: one.number(), lines: one.list(one.nested(Line), one.size({ max: 1 })) });
    const initial = { total: 1.5, lines: [] };

    function Form({ Input }) {
      return h(Input, { of: other.useBoundForm(Order, { initial }).fields.total });
    }

    test('a descriptor in the default registry, also after a model has run', () => {
      const Code = other.model({ code: other.string(other.constraint(oneName)) });
      for (const answer of [false, true, false]) {
        one.defaultRegistry.register({ constraint: oneName, checker: () => () => answer });
        assert.equal(other.validate(Code, { code: 'a' }).length, answer ? 0 : 1);
      }
    });

    test('a model', () => {
      const paths = other.validate(Order, { lines: [{ price: 1 }, { price: 0 }] }).map(({ path }) => path);
      assert.deepEqual(paths.sort(), ['lines', 'lines[1].price']);
    });

    test('the Default group', () => {
      const Named = other.model({ name: other.string(other.notNull()) });
      assert.equal(other.validate(Named, {}, { groups: [one.Default] }).length, 1);
    });

    test('a provider', () => {
      const page = (locale) => renderToString(h(one.BoundFormProvider, { locale }, h(Form, { Input: other.Input })));
      assert.match(page('de'), /value="1,5"/);
      assert.match(page('en'), /value="1\.5"/);
    });

    test('an input', () => assert.match(renderToString(h(Form, { Input: one.Input })), /value="1\.5"/));
  });
}
