export default {
  forbidden: [
    {
      name: 'no-import-circle',
      comment: 'Type imports count. Put types that refer to each other in one file.',
      severity: 'error',
      from: {},
      to: { circular: true },
    },
  ],
  options: { includeOnly: '^src/', tsPreCompilationDeps: true },
};
