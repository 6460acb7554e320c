// TEMPORARY: circles that lie wholly in these folders pass. Delete this, and its use in `from`.
const NOT_YET_HELD = '^src/(binding|react|model|validation)/';

export default {
  forbidden: [
    {
      name: 'no-import-circle',
      comment: 'Type imports count. Put types that refer to each other in one file.',
      severity: 'error',
      from: { pathNot: NOT_YET_HELD },
      to: { circular: true },
    },
  ],
  options: { includeOnly: '^src/', tsPreCompilationDeps: true },
};
