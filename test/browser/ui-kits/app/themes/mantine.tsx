import { MantineProvider } from '@mantine/core';
import '@mantine/core/styles.css';
import type { ReactElement, ReactNode } from 'react';

/** White on the default shade has too little contrast for axe. */
const theme = { primaryShade: 8 } as const;

export const Theme = ({ children }: { children: ReactNode }): ReactElement => (
  <MantineProvider theme={theme}>{children}</MantineProvider>
);
