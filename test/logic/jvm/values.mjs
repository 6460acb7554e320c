/** Random Java expressions of a given type. They lean towards the values where Java and JavaScript differ. */

const PIECES = [
  ...[
    'a',
    'b',
    'A',
    'ab',
    'a',
    'b',
    '0',
    '1',
    '7',
    '42',
    '-',
    '+',
    '.',
    ',',
    ',',
    ';',
    '$1',
    '\\',
    ' ',
    ' ',
    '\t',
    '\n',
    '\r\n',
  ],
  ...[
    '\u0000',
    '\u001f',
    '\u0085',
    '\u00a0',
    '\u2003',
    '\ufeff',
    'é',
    'e\u0301',
    'ß',
    'İ',
    'ı',
    'ſ',
    'Σ',
    'ǅ',
    '٣',
    '７',
    '😀',
    '中',
  ],
];
const NUMBER_TEXTS =
  '0 -0 +7 007 42 -128 32768 2147483647 2147483648 -2147483648 9223372036854775807 9223372036854775808 ٤٢ ff 1_0 - 1.5 -0.0 .5 5. 1e3 1E-7 2.50 1d NaN -Infinity true TRUE'.split(
    ' ',
  );
const DECIMALS =
  '0 0.00 -0.5 0.5 1 1.0 1.50 2.5 -2.5 3 7 0.1 0.25 19.99 100 1E+2 1E-7 -12345.678 2147483648 9007199254740993.01'.split(
    ' ',
  );
const REGEXPS = [
  ',',
  '[,;]',
  '\\s+',
  '\\s*',
  '',
  'a|b',
  '(a)(b)?',
  '(\\d+)-?',
  '^',
  '$',
  '.*',
  '\\b',
  '[^a]',
  '(?i)A',
  '\\p{L}+',
  '(a|b)*',
  '(?<=a)',
  '.',
  '(',
  '\\.',
];
const FORMATS = [
  '%s',
  '%s-%s',
  '%d',
  '%5d|',
  '%-4s|',
  '%03d',
  '%,d',
  '%.2f',
  '%f',
  '%8.1f',
  '%b',
  '%c',
  '100%%%n',
  '%2$s',
  '%.1s',
];
const DATES = [
  '2024-02-29',
  '2023-02-28',
  '2024-01-31',
  '2024-03-31',
  '2023-12-31',
  '2024-01-01',
  '1969-12-31',
  '2000-02-29',
  '1900-03-01',
];
const CLOCKS = ['00:00', '00:00:01', '09:30', '12:00:00.5', '23:59:59.999999999', '17:45:10.000120'];
const INTS = [
  0, 0, 1, 1, 2, 2, 3, 4, 5, 7, 10, 12, 16, 31, 36, 48, 65, 97, 223, 304, 1635, 2024, -1, -2, -7, 2147483647,
  -2147483648,
];
const DOUBLES =
  '0.0 -0.0 0.5 -0.5 1.5 2.5 -2.5 0.1 2.0 3.0 10.0 1e7 1.0E-4 123456.789 0.49999999999999994 1e19 (0.0/0) (1.0/0)'.split(
    ' ',
  );

/** What JSON holds for the types that logic can only read, by the names that the expressions use. */
export const MOMENTS = [
  '2024-02-29T23:30:00+02:00',
  '2024-02-29T21:30:00Z',
  '2024-03-31T01:00:00.250-05:00',
  '1969-12-31T23:59:59.999Z',
];

const quoted = (text) =>
  JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** `random` gives a number from 0 up to 1. */
export function expressions(random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const several = (make, most = 4) => Array.from({ length: Math.floor(random() * (most + 1)) }, make);
  const text = () => quoted(several(() => pick(PIECES), pick([1, 2, 5])).join(''));
  const member = (type, names) => () => `${type}.${pick(names.split(' '))}`;
  const moment = (name) => () => `${name}${Math.floor(random() * MOMENTS.length)}`;
  const item = (type) => (random() < 0.08 && /^[A-Z]/.test(type.name) ? `(${written(type)}) null` : of(type));
  const array = (type) => `new ${written(type)}[] {${several(() => item(type)).join(', ')}}`;
  const list = ([type]) => `Arrays.asList(${array(type)})`;
  const plain = (name) => ({ name, arguments: [] });
  const written = ({ name, arguments: given }) => (name === 'Array' ? `${written(given[0])}[]` : name);

  const KINDS = {
    boolean: () => pick(['true', 'false']),
    short: () => `(short) ${pick(INTS)}`,
    int: () => `(${random() < 0.6 ? pick(INTS.slice(0, 9)) : pick(INTS)})`,
    long: () =>
      `(${pick([...INTS, ...INTS.slice(0, 12), 4294967296, '9223372036854775807', '-9223372036854775808'])}L)`,
    float: () => `(float) ${pick(DOUBLES)}`,
    double: () => `(${pick(DOUBLES)})`,
    char: () => `(char) ${pick(PIECES).charCodeAt(0)}`,
    String: text,
    CharSequence: text,
    numberText: () => quoted(pick(NUMBER_TEXTS)),
    regexp: () => quoted(pick(REGEXPS)),
    format: () => quoted(pick(FORMATS)),
    uuid: () =>
      quoted(
        pick([
          '123e4567-e89b-42d3-A456-426614174000',
          '1-2-3-4-5',
          '1-2-3-4',
          '1--3-4-5',
          'g-2-3-4-5',
          '+1-2-3-4-fffffffffffff',
          '',
        ]),
      ),
    timeText: () =>
      quoted(
        pick([
          ...DATES,
          ...CLOCKS,
          `${pick(DATES)}T${pick(CLOCKS)}`,
          `${pick(DATES)}t${pick(CLOCKS)}`,
          '2024-02',
          '2024-13',
          '2023-02-29',
          '24:00',
          '9:30',
          '10:00:00.',
          '',
        ]),
      ),
    flags: () => String(pick([0, 2, 8, 32, 66, 256])),
    constantName: () => quoted(pick(['MONDAY', 'SUNDAY', 'monday', ''])),
    StringBuilder: () => `new StringBuilder(${text()})`,
    BigDecimal: () => `new BigDecimal("${pick(DECIMALS)}")`,
    BigInteger: () => `new BigInteger("${pick([...INTS, '123456789012345678901234567890'])}")`,
    Number: () => of(plain(pick(['Integer', 'Long', 'Double', 'BigDecimal', 'BigInteger']))),
    Object: () =>
      pick([
        () => '(Object) null',
        () => '""',
        () => list([plain('String')]),
        ...[
          'int',
          'long',
          'char',
          'double',
          'boolean',
          'String',
          'String',
          'Integer',
          'BigDecimal',
          'LocalDate',
          'Month',
        ].map((name) => () => of(plain(name))),
      ])(),
    Enum: () => of(plain('Month')),
    Class: () => 'DayOfWeek.class',
    Locale: member('Locale', 'ROOT ENGLISH US'),
    Form: member('Normalizer.Form', 'NFC NFD NFKC NFKD'),
    UUID: () => `UUID.fromString(${KINDS.uuid()})`,
    RoundingMode: member('RoundingMode', 'UP DOWN CEILING FLOOR HALF_UP HALF_DOWN HALF_EVEN UNNECESSARY'),
    ChronoUnit: member(
      'ChronoUnit',
      'NANOS MILLIS SECONDS MINUTES HOURS HALF_DAYS DAYS DAYS WEEKS MONTHS MONTHS YEARS YEARS',
    ),
    DayOfWeek: member('DayOfWeek', 'MONDAY FRIDAY SUNDAY'),
    Month: member('Month', 'JANUARY FEBRUARY DECEMBER'),
    LocalDate: () => `LocalDate.parse("${pick(DATES)}")`,
    LocalTime: () => `LocalTime.parse("${pick(CLOCKS)}")`,
    LocalDateTime: () => `LocalDateTime.parse("${pick(DATES)}T${pick(CLOCKS)}")`,
    YearMonth: () => `YearMonth.parse("${pick(DATES).slice(0, 7)}")`,
    Year: () => `Year.of(${pick(DATES).slice(0, 4)})`,
    Instant: moment('instant'),
    OffsetDateTime: moment('offset'),
    ZonedDateTime: moment('zoned'),
    Date: moment('date'),
    Duration: () => `Duration.ofMillis(${pick([0, 1, -1, 1500, -1500, -59_999, 3_600_000, 90_000_000, -86_399_500])})`,
    Period: () => `Period.between(${KINDS.LocalDate()}, ${KINDS.LocalDate()})`,
    Pattern: () => `Pattern.compile(${KINDS.regexp()})`,
    Matcher: () => `${KINDS.Pattern()}.matcher(${text()})`,
    Array: ([type]) => array(type),
    List: (given) => `new ArrayList<>(${list(given)})`,
    Set: (given) => `new ${pick(['HashSet', 'LinkedHashSet'])}<>(${list(given)})`,
    Collection: (given) => KINDS[pick(['List', 'Set'])](given),
    Iterable: (given) => KINDS.Collection(given),
    Map: () => `lengths(${list([plain('String')])})`,
    Entry: (given) => `Map.entry(${given.map(of).join(', ')})`,
    Optional: ([type]) => `Optional.ofNullable(${random() < 0.3 ? `(${type.name}) null` : of(type)})`,
    OptionalInt: () => `${KINDS.IntStream()}.max()`,
    OptionalLong: () => `${KINDS.LongStream()}.min()`,
    OptionalDouble: () => `${KINDS.IntStream()}.average()`,
    Stream: (given) => `${list(given)}.stream()`,
    IntStream: () => `Arrays.stream(${array(plain('int'))})`,
    LongStream: () => `Arrays.stream(${array(plain('long'))})`,
    DoubleStream: () => `${list([plain('Integer')])}.stream().mapToDouble(x -> x / 4.0)`,
    Collector: () => 'Collectors.counting()',
  };

  function of({ name, arguments: given }) {
    const primitive =
      { Integer: 'int', Character: 'char' }[name] ??
      /^(Short|Long|Float|Double|Boolean)$/.exec(name)?.[0].toLowerCase();
    return primitive ? `${name}.valueOf(${KINDS[primitive]()})` : KINDS[name](given);
  }

  return { pick, of, plain, written };
}
