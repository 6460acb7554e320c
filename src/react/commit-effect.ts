import { useEffect, useLayoutEffect } from 'react';

/** `useLayoutEffect`, which React 18 warns about on a server. */
export const useCommitEffect = typeof document === 'object' ? useLayoutEffect : useEffect;
