import { expressions } from './values.mjs';

/** What the table calls the classes whose own names are ambiguous. */
const OWNERS = {
  SpringStringUtils: 'org.springframework.util.StringUtils',
  SpringObjectUtils: 'org.springframework.util.ObjectUtils',
  SpringCollectionUtils: 'org.springframework.util.CollectionUtils',
  GuavaStrings: 'com.google.common.base.Strings',
  HutoolAssert: 'cn.hutool.core.lang.Assert',
};

/** The kind of text or number that a parameter of some functions takes. */
const MEANINGS = [
  [/^(String\.(matches|split|replace(All|First))|Pattern\.(compile|matches)|ReUtil\.isMatch)\(String/, 0, 'regexp'],
  [/^Pattern\.compile\(String,int/, 1, 'flags'],
  [/^String\.format\(String/, 0, 'format'],
  [/^String\.format\(Locale/, 1, 'format'],
  [/^(Short|Integer|Long|Double|Boolean|Big\w+)\.(parse\w+|valueOf|new)\(String/, 0, 'numberText'],
  [/^UUID\.fromString/, 0, 'uuid'],
  [/\.parse\(CharSequence/, 0, 'timeText'],
  [/^Enum(Utils)?\.(valueOf|isValidEnum)/, 1, 'constantName'],
];

/** The others need a validator or a mapper around them, and have tests of their own. */
export const isRecorded = ({ owner }) => !/^(Context|Violation|Json\w+)$/.test(owner.name);

/** Makes the body of a Java method that calls one function of the table with random arguments. */
export function randomCall(entry, functional, random) {
  const { pick, of, plain, written } = expressions(random);
  const { id, name, owner, parameters, result } = entry;
  const item = /^(Class|Enum)/.test(id)
    ? 'DayOfWeek'
    : /joining|String\.join/.test(id)
      ? 'String'
      : pick(['String', 'Integer']);
  const variables = {
    T: item,
    U: item,
    K: 'String',
    V: 'Integer',
    R: /groupingBy/.test(id) ? 'Long' : 'String',
    A: item,
    B: 'String',
    C: 'String',
  };
  const bound = (type) =>
    type.name.length === 1 ? plain(variables[type.name]) : { ...type, arguments: type.arguments.map(bound) };
  const shape = (type) => functional.get(type.name);

  function lambda(type) {
    const [inputs, output] = shape(type);
    const names = ['x', 'y'].slice(0, inputs.length);
    const made = output.length === 1 ? type.arguments['ABC'.indexOf(output)] : plain(output);
    const text = names.length > 0 ? `(${pick(['""', '""', '"!"'])} + ${names.join(' + ')})` : '"made"';
    const bodies = {
      void: `out.append(${text})`,
      boolean: `${text}.length() ${pick(['> 1', '< 3', '> 0'])}`,
      String: pick([text, `${text}.substring(1)`]),
      Stream: `Stream.of(${text}, "z")`,
      Optional: `Optional.of(${text})`,
      Collection: 'new LinkedHashSet<>()',
      long: `${text}.length() * 3000000000L`,
    };
    const body =
      type.name === 'Comparator' ? '("" + x).length() - ("" + y).length()' : (bodies[made.name] ?? `${text}.length()`);
    return `(${names.join(', ')}) -> ${body}`;
  }

  const typed = (type) => `${type.name}${type.arguments.length > 0 ? `<${type.arguments.map(typed).join(', ')}>` : ''}`;
  const temporal = pick([
    'LocalDate',
    'LocalDateTime',
    'LocalDateTime',
    'LocalTime',
    'Instant',
    'OffsetDateTime',
    'ZonedDateTime',
    'YearMonth',
  ]);
  const comparable = pick([
    'String',
    'Integer',
    'Long',
    'Double',
    'Character',
    'Boolean',
    'BigDecimal',
    'Month',
    'LocalDate',
    'LocalDateTime',
    'LocalTime',
    'Duration',
    'Date',
  ]);

  function argument(type, index) {
    const meaning =
      MEANINGS.find(([ids, at]) => ids.test(id) && at === index)?.[2] ??
      (id === 'String.formatted(Object[])' && index < 0 && 'format');
    if (meaning) return of(plain(meaning));
    if (id.startsWith('Comparable.')) return of(plain(comparable));
    if (/^Object\./.test(id) && index < 0) return `((Object) ${of(type)})`;
    if (name === 'toArray' && index === 0) return `${item}[]::new`;
    if (/^Comparator\.comparing(Int|Long)/.test(id)) return 'x -> ("" + x).length()';
    if (shape(type)) return index < 0 || name === 'not' ? `((${typed(type)}) ${lambda(type)})` : lambda(type);
    if (/\.(format|formatted)\(/.test(id) && type.name === 'Array')
      return [0, 1]
        .map(() => of(plain(pick(['int', 'int', 'long', 'double', 'BigDecimal', 'String', 'char']))))
        .join(', ');
    if (/^(Local\w+|Year\w*)\.of\(/.test(id) && type.name === 'int' && index === 0 && !id.startsWith('LocalTime'))
      return pick(['2023', '2024', '1900']);
    if (/\.(repeat|new|pow)\(int\)/.test(id) && index === 0) return pick(['0', '1', '2', '3', '20', '-1']);
    if (/\.range/.test(id)) return pick(['0', '1', '3', '-2']);
    if (type.name === 'Array' && type.arguments[0].name === 'Entry')
      return [0, 1].map(() => of(type.arguments[0])).join(', ');
    if (type.name === 'Object' && random() < 0.5 && /^(Collection|List|Map|Coll|Array)/.test(id))
      return of(plain(id.startsWith('Map') ? 'String' : item));
    if (
      index >= 0 &&
      /^[A-Z]/.test(type.name) &&
      !/^(Temporal|Collector)$/.test(type.name) &&
      random() < (type.nullable ? 0.15 : 0.02)
    ) {
      return `(${type.name === 'Array' ? written(type) : typed(type).replace(/^Form$/, 'Normalizer.Form')}) null`;
    }
    return of(type.name === 'Temporal' ? plain(temporal) : type);
  }

  const given = parameters.map((type, index) => argument(bound(type), index));
  // Two equal arguments would otherwise be rare.
  if (parameters.length === 2 && parameters[0].name === parameters[1].name && !shape(parameters[0]) && random() < 0.25)
    given[1] = given[0];
  const isChanged = /^(Collections\.(addAll|sort)|Arrays\.sort)/.test(id);
  const first = !entry.isStatic ? argument(bound(owner), -1) : isChanged ? given.splice(0, 1, 'a')[0] : undefined;
  const generic = owner.arguments.length > 0 ? `<${owner.arguments.map((type) => bound(type).name).join(', ')}>` : '';
  const target =
    name === 'new'
      ? `new ${owner.name}${generic}`
      : `${entry.isStatic ? (OWNERS[owner.name] ?? owner.name) : 'a'}.${name}`;
  let call = entry.isConstant ? target : `${target}(${given.join(', ')})`;

  const items = of({ name: 'Stream', arguments: [plain(item)] });
  const uses = { Collector: 'collect', Comparator: 'sorted', Predicate: 'filter', Function: 'map' };
  if (uses[result.name])
    call = `${/Pattern/.test(id) ? of({ name: 'Stream', arguments: [plain('String')] }) : items}.${uses[result.name]}(${call})`;
  if (result.name === 'Matcher') call += '.find()';
  if (result.name === 'Locale') call = `"i".toUpperCase(${call})`;
  const isLogged = [owner, ...parameters].some((type) => shape(type)?.[1] === 'void');
  const shown = [
    result.name !== 'void' && call,
    (isChanged || /^(Collection|List|Map|StringBuilder)\./.test(id)) && first && 'a',
    isLogged && 'out',
  ].filter(Boolean);
  return [
    isLogged && 'var out = new StringBuilder();',
    first && `var a = ${first};`,
    owner.name === 'Matcher' && first && pick(['a.find();', 'a.find();', 'a.find(); a.find();', 'a.matches();', '']),
    result.name === 'void' && `${call};`,
    `return ${shown.length === 1 ? shown[0] : `new Object[] {${shown.join(', ')}}`};`,
  ]
    .filter(Boolean)
    .join(' ');
}
