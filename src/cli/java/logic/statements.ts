import { exceptionLineage } from '../../../logic/failures.js';
import type { Expression, Local, Node, Statement } from './code/tree.js';
import { choice, coerce, sequence, stepsOf, type Draft } from './draft.js';
import { translateExpression } from './expressions.js';
import { enclosing, fieldInScope } from './names.js';
import type { Exit, Language, Place } from './place.js';
import { stop } from './stop.js';
import { ancestry, viewAs } from './subtyping.js';
import { leavable, translateSwitchStatement } from './switches.js';
import { shown, SOMETHING, type Type } from './types.js';

const LOMBOK_LOG = /(^|\.)(Slf4j|Log4j2?|Log|CommonsLog|JBossLog)$/;

const isInferred = ({ type }: Local): boolean => type.name === 'var' || type.name === 'val';

/** A line that only logs has no bearing on a verdict. */
function isLogging(place: Place, node: Expression): boolean {
  if (
    node.kind !== 'call' ||
    node.target?.kind !== 'name' ||
    !/^(trace|debug|info|warn|warning|error|fine|severe)$/.test(node.name)
  )
    return false;
  if (node.arguments.some(({ kind }) => kind === 'assign')) return false;
  const { name } = node.target;
  const field = fieldInScope(place, node, name)?.field;
  if (field) return /(^|\.)(Logger|Log)$/.test(field.type.name);
  return (
    name === 'log' && enclosing(node).some(({ annotations }) => annotations.some((each) => LOMBOK_LOG.test(each.name)))
  );
}

/** The names by which a `catch` takes an exception of this type. The list is empty where they are not all known. */
function lineageOf(place: Place, type: Type): string[] {
  const classes = ancestry(place.sources, type).filter(({ declaration }) => declaration?.kind !== 'interface');
  const outside = classes.find(({ declaration }) => !declaration);
  const known = outside && /^(java\.|\w+$)/.test(outside.name) ? exceptionLineage(shown(outside)) : [];
  return known.length > 0 ? [...classes.flatMap(({ declaration }) => declaration?.qualifiedName ?? []), ...known] : [];
}

function translateTry(place: Place, { body, catches }: Node<'try'>): Draft {
  const tried = place.statement(body);
  const clauses = catches.map((clause) => {
    const inner = place.inner();
    inner.define(clause.name, () => stop(clause.body, 'looks into an exception'));
    // Nothing here throws an exception whose class is not known.
    return [
      clause.types.flatMap((type) => lineageOf(place, place.type(type)).slice(0, 1)),
      inner.statement(clause.body),
    ];
  });
  return ['try', tried, ...clauses];
}

function translateLoop(outer: Place, node: Node<'loop'> | Node<'each'>): Draft {
  const [leave, skip] = (['break', 'continue'] as const).map((kind): Exit => ({
    kind,
    name: node.label,
    label: outer.unique(kind),
  })) as [Exit, Exit];
  // A pattern in the condition of a `while` may bind a variable for the code after it, which this leaves unknown.
  const place = outer.inner({ exits: [leave, skip, ...(outer.around.exits ?? [])] });
  const body = (): Draft => leavable(skip, place.inner().statement(node.body));
  if (node.kind === 'each') {
    const { name, type, value } = node.variable;
    const source = place.expression(value!);
    const item =
      (source.type.name === 'Array' ? source.type : viewAs(place.sources, source.type, 'Iterable')) ??
      stop(node, `goes through a ${shown(source.type)}`);
    const given = { code: ['get', name], type: item.arguments[0] ?? SOMETHING };
    const converted = coerce(
      given,
      place.declare(name, isInferred(node.variable) ? given.type : place.type(type)).type,
    );
    return leavable(leave, [
      'each',
      name,
      source.code,
      ...(converted === given.code ? [] : [['set', name, converted]]),
      ...stepsOf(body()),
    ]);
  }
  const start = node.start.map((each) => place.statement(each));
  const test = node.test ? place.expression(node.test).code : true;
  const steps = [...stepsOf(body()), ...node.update.map((each) => place.statement(each))];
  if (node.testsLast) leave.isUsed = true;
  const loop = node.testsLast
    ? ['while', true, ...steps, ['if', ['!', test], ['exit', leave.label]]]
    : ['while', test, ...steps];
  return sequence(...start, leavable(leave, loop));
}

function translateExit(place: Place, node: Node<'break'> | Node<'yield'>): Draft {
  const name = 'label' in node ? node.label : undefined;
  const exit =
    place.around.exits?.find((each) => each.kind === node.kind && (!name || each.name === name)) ??
    stop(node, `has a ${node.kind} out of a labelled block`);
  exit.isUsed = true;
  return 'value' in node ? ['exit', exit.label, exit.take!(node.value, place)] : ['exit', exit.label];
}

function declare(place: Place, local: Local): Draft[] {
  const written = isInferred(local) ? undefined : place.type(local.type);
  const value = local.value && place.expression(local.value, written);
  const { type } = place.declare(local.name, written ?? value?.type ?? SOMETHING);
  return value ? [['set', local.name, coerce(value, type)]] : [];
}

function translateStatement(place: Place, node: Statement): Draft {
  switch (node.kind) {
    case 'block': {
      const inner = place.inner();
      return sequence(...node.body.map((each) => inner.statement(each)));
    }
    case 'declare':
      return sequence(...node.variables.flatMap((local) => declare(place, local)));
    case 'expression':
      if (isLogging(place, node.value)) return sequence();
      return place.expression(node.value.kind === 'assign' ? { ...node.value, postfix: false } : node.value).code;
    case 'return':
      return node.value ? ['return', place.around.returns!(node.value, place)] : ['return'];
    case 'if':
      return choice(
        [[place.expression(node.test).code, place.statement(node.yes)]],
        node.no && place.statement(node.no),
      );
    case 'loop':
    case 'each':
      return translateLoop(place, node);
    case 'try':
      return translateTry(place, node);
    case 'switch':
      return translateSwitchStatement(place, node);
    case 'throw': {
      const lineage = node.value.kind === 'new' ? lineageOf(place, place.type(node.value.type)) : [];
      return lineage.length > 0 ? ['throw', ...lineage] : ['undecided', 'it throws'];
    }
    default:
      return translateExit(place, node as Node<'break'>);
  }
}

/** All of Java that can be translated. */
export const JAVA: Language = { expression: translateExpression, statement: translateStatement };
