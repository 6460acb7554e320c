/** The other JSON libraries whose names can be used. */
export const NAME_LIBRARIES = ['jsonb', 'gson', 'fastjson', 'serde'] as const;

/** The settings of the server's `ObjectMapper` that decide which JSON it takes. */
export interface JacksonSettings {
  readonly version: 2 | 3;
  /** The simple name of the class, such as `SnakeCaseStrategy`, for types with no `@JsonNaming`. */
  readonly naming?: string | undefined;
  /** The pattern of `java.util.Date` and its kin, where it is not ISO. */
  readonly dateFormat?: string | undefined;
  /** `USE_STD_BEAN_NAMING`: `getURL()` gives `URL`. */
  readonly standardNames: boolean;
  /** `FIX_FIELD_NAME_UPPER_CASE_PREFIX`: `getEMail()` takes the name of its field, `eMail`. */
  readonly keepsFieldCase: boolean;
  /** `READ_ENUMS_USING_TO_STRING`. */
  readonly enumsByText: boolean;
  /** `FAIL_ON_NULL_FOR_PRIMITIVES`. */
  readonly strictPrimitives: boolean;
  /** `ALLOW_FINAL_FIELDS_AS_MUTATORS`. */
  readonly setsFinalFields: boolean;
  /** The library that reads requests in Jackson's place. */
  readonly namesFrom?: (typeof NAME_LIBRARIES)[number] | undefined;
}

/** What a version does unless it is told otherwise. */
export function jacksonDefaults(version: 2 | 3): JacksonSettings {
  const on = version === 3;
  return {
    version,
    standardNames: on,
    keepsFieldCase: on,
    enumsByText: on,
    strictPrimitives: on,
    setsFinalFields: !on,
  };
}
