import { describe, expect, test } from 'vitest';
import { list, model, nested, parseFormData, string } from 'bound-form';
import { errorsOf, Order, post, valueOf } from './posting.js';

describe('bad input', () => {
  test('names that the model lacks are ignored, and none reaches a prototype', async () => {
    const query =
      'admin=1&$ACTION_ID=1&a[=1&=1&__proto__.x=1&constructor.prototype.x=1&lines[__proto__].sku=1&lines.length=9';
    expect(await valueOf(Order, query)).toEqual({ lines: [], prices: {} });
    const { prices } = await valueOf(Order, 'prices[__proto__]=1');
    expect(Object.entries(prices)).toEqual([['__proto__', '1']]);
    expect(Object.getPrototypeOf(prices)).toBe(Object.prototype);
    expect(Object.prototype).not.toHaveProperty('x');
  });

  test.each(['10000', '4294967295', '9'.repeat(400)])('the index %s is refused', async (index) => {
    expect(await errorsOf(Order, `lines[${index}].sku=A`)).toEqual(['lines: must have at most 10000 rows']);
  });

  test('the last index below the limit is read, but a form cannot skip that many rows again and again', async () => {
    expect((await valueOf(Order, 'lines[9999].sku=A')).lines).toHaveLength(10_000);
    expect(await errorsOf(model({ grid: list(list(string())) }), 'grid[0][9999]=a&grid[1][9999]=b')).toEqual([
      'grid[1]: must have at most 10000 rows',
    ]);
  });

  test('a name is read to the depth limit and refused past it', async () => {
    const Node = model({ name: string(), next: nested(() => Node) });
    expect(await errorsOf(Node, `${'next.'.repeat(999)}name=a`)).toEqual([]);
    expect(await errorsOf(Node, `${'next.'.repeat(1000)}name=a`)).toEqual([': is nested more than 1000 levels deep']);
  });

  test("a developer's mistake is named", async () => {
    await expect(parseFormData(Order, { lines: [] })).rejects.toThrow('needs a FormData or URLSearchParams');
    await expect(post(Order, '', { native: ['line[].qty'] })).rejects.toThrow('has no path "line[].qty"');
  });
});
