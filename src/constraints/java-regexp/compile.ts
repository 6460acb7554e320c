import { contains, isDeterministic, lengthOf, Unsupported, type CharTest, type Repeat, type Tree } from './tree.js';
import type { Program, Step } from './run.js';

const maxSteps = 20_000;

/** Remembers a set's answers for ASCII, where most text lies. */
function cached(test: CharTest): CharTest {
  const answers: boolean[] = [];
  return (code) => (code < 128 ? (answers[code] ??= test(code)) : test(code));
}

/** Turns a tree into linked steps, from the last to the first. Only groups with a reference capture, or else all. */
export function compile(root: Tree, capturesAll = false): Program {
  const referenced = new Set<number | undefined>();
  contains(root, (tree) => tree.type === 'reference' && !referenced.add(tree.index));
  const isReferenced = (tree: Tree): boolean =>
    tree.type === 'group' && (capturesAll ? tree.index !== undefined : referenced.has(tree.index));
  let count = 0;

  function step(fields: Partial<Step> & Pick<Step, 'op'>, next?: Step): Step {
    if (++count > maxSteps) throw new Unsupported('a group that is repeated this often');
    // Every step has the same shape, which keeps the matcher's loop fast.
    const { op, other, test, min = 0, max = 0, flag = false } = fields;
    return { op, id: count, next, other, test, min, max, flag } as Step;
  }

  const done = step({ op: 'done' });

  function repeat({ body, min, max, mode }: Repeat, next: Step): Step {
    if (mode === 'possessive') {
      const each: Tree = body.type === 'char' ? body : { type: 'atomic', body };
      return link({ type: 'atomic', body: { type: 'repeat', body: each, min, max, mode: 'greedy' } }, next);
    }
    if (body.type === 'char' && max < Infinity && mode === 'greedy') {
      return step({ op: 'chars', test: cached(body.test), min, max }, next);
    }
    const mayBeEmpty = lengthOf(body)[0] === 0;
    if (body.type !== 'group' || ((min !== 0 || max !== 1) && isDeterministic(body))) {
      // Java has a shortcut for these, which leaves captures behind that it would otherwise undo.
      if (mayBeEmpty ? contains(body, isReferenced) : body.type === 'group' && contains(body.body, isReferenced)) {
        throw new Unsupported('a reference to a group inside this repetition');
      }
      if (contains(body, (tree) => tree.type === 'lineBreak')) {
        if (contains(body, isReferenced)) throw new Unsupported('a reference to a repeated group with \\R');
        body = { type: 'atomic', body };
      }
    }

    // As in Java, a round that matches nothing ends the repetition.
    const round = (after: Step): Step =>
      mayBeEmpty ? step({ op: 'enter' }, link(body, step({ op: 'leave', other: next }, after))) : link(body, after);
    const optional = (fork: Step, more: Step): Step =>
      Object.assign(fork, mode === 'lazy' ? { next, other: more } : { next: more, other: next });

    let first = next;
    if (max === Infinity) {
      first = step({ op: 'fork' });
      optional(first, round(first));
    } else {
      for (let rounds = max; rounds > min; rounds--) first = optional(step({ op: 'fork' }), round(first));
    }
    for (let rounds = min; rounds > 0; rounds--) first = round(first);
    return first;
  }

  function link(tree: Tree, next: Step): Step {
    switch (tree.type) {
      case 'char':
        return step({ op: 'char', test: cached(tree.test) }, next);
      case 'position':
        return step({ op: 'position', test: tree.test }, next);
      case 'sequence':
        return tree.items.reduceRight((after, item) => link(item, after), next);
      case 'choice':
        return tree.items
          .map((item) => link(item, next))
          .reduceRight((other, first) => step({ op: 'fork', other }, first));
      case 'repeat':
        return repeat(tree, next);
      case 'reference':
        return step({ op: 'reference', test: tree.fold, min: tree.index * 3 }, next);
      case 'atomic':
        return step({ op: 'atomic', other: link(tree.body, done) }, next);
      case 'ahead':
        return step({ op: 'ahead', other: link(tree.body, done), flag: tree.negated }, next);
      case 'behind': {
        const [min, max] = lengthOf(tree.body);
        if (max > maxSteps) throw new Unsupported('a look-behind with no limit to its length');
        const op = tree.byCodePoint ? 'behindCodePoints' : 'behind';
        return step({ op, other: link(tree.body, done), min, max, flag: tree.negated }, next);
      }
      default: {
        if (tree.type !== 'group' || !isReferenced(tree)) return link(tree.body, next);
        const min = tree.index! * 3;
        return step({ op: 'open', min }, link(tree.body, step({ op: 'close', min }, next)));
      }
    }
  }

  return { first: link(root, done), hasReferences: referenced.size > 0 };
}
