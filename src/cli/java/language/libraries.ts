const words = (text: string): string[] => text.trim().split(/\s+/);

/** The constraints of the specification. */
export const STANDARD_CONSTRAINTS = words(`
  AssertFalse AssertTrue DecimalMax DecimalMin Digits Email Future FutureOrPresent Max Min Negative NegativeOrZero
  NotBlank NotEmpty NotNull Null Past PastOrPresent Pattern Positive PositiveOrZero Size`);

/** The constraints of Hibernate Validator that have a built-in checker. */
export const HIBERNATE_CONSTRAINTS = words(`
  CodePointLength CreditCardNumber EAN ISBN Length LuhnCheck Mod10Check Mod11Check Normalized Range URL UUID
  UniqueElements`);

/** What a library's package holds, as far as it matters here. A `.*` import of it brings in only these names. */
const PACKAGES: Record<string, string[]> = {
  'java.lang': words(`
    AutoCloseable Boolean Byte CharSequence Character Class Cloneable Comparable Deprecated Double Exception Float
    FunctionalInterface Integer Iterable Long Math Number Object Override Runnable RuntimeException SafeVarargs Short
    String StringBuffer StringBuilder SuppressWarnings Throwable`),
  'java.lang.annotation': words('Documented Inherited MustBeDocumented Repeatable Retention Target'),
  'java.io': words('Serial Serializable'),
  'java.math': words('BigDecimal BigInteger'),
  'java.net': words('URI URL'),
  'java.sql': words('Date Time Timestamp'),
  'java.time': words(`
    DayOfWeek Duration Instant LocalDate LocalDateTime LocalTime Month MonthDay OffsetDateTime OffsetTime Period Year
    YearMonth ZoneId ZoneOffset ZonedDateTime`),
  'java.util': words(`
    ArrayDeque ArrayList Calendar Collection Currency Date Deque EnumMap EnumSet HashMap HashSet Hashtable
    LinkedHashMap LinkedHashSet LinkedList List Locale Map NavigableMap NavigableSet Optional OptionalDouble
    OptionalInt OptionalLong Queue SequencedCollection SequencedMap SequencedSet Set SortedMap SortedSet TimeZone
    TreeMap TreeSet UUID Vector`),
  'java.util.concurrent': words('ConcurrentHashMap ConcurrentMap CopyOnWriteArrayList CopyOnWriteArraySet'),
  'jakarta.validation': words('Constraint GroupSequence OverridesAttribute Payload ReportAsSingleViolation Valid'),
  'jakarta.validation.constraints': STANDARD_CONSTRAINTS,
  'jakarta.validation.groups': words('ConvertGroup Default'),
  'jakarta.persistence': words(`
    Access AssociationOverride AssociationOverrides AttributeOverride AttributeOverrides Basic Cacheable
    CollectionTable Column Convert DiscriminatorColumn DiscriminatorValue ElementCollection Embeddable Embedded
    EmbeddedId Entity EntityListeners Enumerated GeneratedValue Id IdClass Inheritance JoinColumn JoinColumns
    JoinTable Lob ManyToMany ManyToOne MapKey MapKeyColumn MapKeyEnumerated MapKeyJoinColumn MappedSuperclass MapsId
    NamedEntityGraph NamedEntityGraphs NamedNativeQueries NamedNativeQuery NamedQueries NamedQuery OneToMany OneToOne
    OrderBy OrderColumn PrimaryKeyJoinColumn SecondaryTable SequenceGenerator SqlResultSetMapping
    SqlResultSetMappings Table TableGenerator Temporal Transient Version`),
  'org.hibernate.validator.constraints': [
    ...HIBERNATE_CONSTRAINTS,
    ...words(`
      BitcoinAddress ConstraintComposition Contains Currency DateTimeFormat Email IpAddress NotBlank NotEmpty
      NullOrNotBlank NullOrNotEmpty ParameterScriptAssert Port SafeHtml ScriptAssert`),
  ],
  'org.hibernate.validator.constraints.time': words('DurationMax DurationMin'),
  'org.hibernate.validator.constraints.br': words('CNPJ CPF TituloEleitoral'),
  'org.hibernate.validator.constraints.pl': words('NIP PESEL REGON'),
  'org.hibernate.validator.group': words('GroupSequenceProvider'),
  'com.fasterxml.jackson.annotation': words(`
    JacksonAnnotationsInside JsonAlias JsonAnyGetter JsonAnySetter JsonAutoDetect JsonBackReference JsonCreator
    JsonEnumDefaultValue JsonFormat JsonGetter JsonIdentityInfo JsonIgnore JsonIgnoreProperties JsonIgnoreType
    JsonInclude JsonIncludeProperties JsonManagedReference JsonProperty JsonPropertyDescription JsonPropertyOrder
    JsonRawValue JsonRootName JsonSetter JsonSubTypes JsonTypeInfo JsonTypeName JsonUnwrapped JsonValue JsonView
    JacksonInject JsonClassDescription JsonFilter JsonIdentityReference JsonKey JsonMerge JsonTypeId`),
  'com.fasterxml.jackson.databind': words('EnumNamingStrategies PropertyNamingStrategies PropertyNamingStrategy'),
  'com.fasterxml.jackson.databind.annotation': words(
    'EnumNaming JsonDeserialize JsonNaming JsonPOJOBuilder JsonSerialize',
  ),
  'jakarta.json.bind.annotation': words('JsonbProperty'),
  'javax.json.bind.annotation': words('JsonbProperty'),
  'com.google.gson.annotations': words('Expose SerializedName'),
  'com.alibaba.fastjson.annotation': words('JSONField JSONType'),
  'com.alibaba.fastjson2.annotation': words('JSONField JSONType'),
  'io.micronaut.serde.annotation': words('Serdeable'),
  'lombok.extern.jackson': words('Jacksonized'),
  kotlin: words('Deprecated OptIn PublishedApi Suppress'),
  'kotlin.jvm': words(
    'JvmField JvmInline JvmName JvmOverloads JvmRecord JvmStatic JvmSuppressWildcards Throws Transient Volatile',
  ),
  lombok: words(`
    AllArgsConstructor Builder Data EqualsAndHashCode Generated Getter NoArgsConstructor NonNull
    RequiredArgsConstructor Setter Singular SneakyThrows ToString Value With`),
  'lombok.experimental': words('Accessors FieldDefaults FieldNameConstants SuperBuilder UtilityClass'),
  'org.springframework.web.multipart': words('MultipartFile'),
};

const KNOWN = new Set(Object.entries(PACKAGES).flatMap(([name, types]) => types.map((type) => `${name}.${type}`)));

/** Libraries that declare no constraint, and no type that has one. */
const RULE_FREE = words(`
  java javax jakarta kotlin kotlinx
  lombok com.fasterxml org.springframework io.swagger org.eclipse.microprofile io.quarkus
  io.smallrye io.micronaut.core io.micronaut.serde org.hibernate.annotations org.hibernate.envers org.hibernate.search
  org.jetbrains.annotations org.jspecify org.checkerframework edu.umd.cs.findbugs com.google.gson com.google.common
  com.google.errorprone com.baomidou org.apache.ibatis com.alibaba.fastjson com.alibaba.fastjson2 com.alibaba.excel
  cn.idev.excel org.bson org.mapstruct org.immutables org.jboss.resteasy`);

/** One name for what is the same in `javax` and `jakarta`, in Jackson 2 and 3, and in Java and Kotlin. */
export function canonicalName(name: string): string {
  return name
    .replace(/^javax\.(?=validation|persistence)/, 'jakarta.')
    .replace(/^kotlin\.(?=annotation\.)/, 'java.lang.')
    .replace(/^tools\.(?=jackson)/, 'com.fasterxml.');
}

/** The listed packages under a name. */
export const packagesIn = (name: string): string[] =>
  Object.keys(PACKAGES).filter((each) => `${each}.`.startsWith(canonicalName(`${name}.`)));

/** Whether a canonical name is among the library types that are listed here. */
export const isLibraryType = (name: string): boolean => KNOWN.has(name);

/** Whether a type that is not in the sources can be passed over without losing a rule. */
export const isRuleFree = (name: string): boolean =>
  KNOWN.has(name) || RULE_FREE.some((prefix) => name.startsWith(`${prefix}.`));

/** The last part of a dotted name. */
export const simpleName = (name: string): string => name.slice(name.lastIndexOf('.') + 1);
