import { ConfigProvider } from 'antd';
import type { ReactElement, ReactNode } from 'react';

/** White on the default blue has too little contrast for axe. */
const theme = { token: { colorPrimary: '#0958d9', colorPrimaryHover: '#003eb3' } };

export const Theme = ({ children }: { children: ReactNode }): ReactElement => (
  <ConfigProvider theme={theme}>{children}</ConfigProvider>
);
