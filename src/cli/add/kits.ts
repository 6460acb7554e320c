import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

interface Kit {
  /** The folders of `kits` that make up the set, beside `common`. */
  readonly folders: readonly string[];
  /** What the set imports, each with the major version that it is tested on. */
  readonly packages: readonly string[];
  /** What the application has to have. */
  readonly setUp?: string;
}

export const KITS = {
  shadcn: {
    folders: ['plain', 'calendar', 'shadcn'],
    packages: ['radix-ui@1', 'react-day-picker@10', 'tailwindcss@4'],
    setUp: 'The controls use Tailwind and the theme variables that "npx shadcn init" sets up.',
  },
  mui: {
    folders: ['mui'],
    packages: [
      '@mui/material@9',
      '@mui/x-date-pickers@9',
      '@emotion/react@11',
      '@emotion/styled@11',
      'luxon@3',
      '@types/luxon@3',
    ],
  },
  antd: { folders: ['calendar', 'antd'], packages: ['antd@6', 'dayjs@1'] },
  mantine: {
    folders: ['calendar', 'mantine'],
    packages: ['@mantine/core@9', '@mantine/hooks@9', '@mantine/dates@9', 'dayjs@1'],
    setUp: 'The controls need <MantineProvider> around them, and @mantine/core/styles.css imported before them.',
  },
  html: { folders: ['plain', 'html'], packages: [] },
} as const satisfies Record<string, Kit>;

export type KitName = keyof typeof KITS;

export const kitNamed = (name: KitName): Kit => KITS[name];

/** The text of each file of a set, by its name. They all go into one folder. */
export function filesOf(name: KitName): Map<string, string> {
  const root = join(dirname(createRequire(import.meta.url).resolve('../../../package.json')), 'kits');
  const paths = ['common', ...KITS[name].folders].flatMap((folder) =>
    readdirSync(join(root, folder)).map((file) => [file, join(root, folder, file)] as const),
  );
  return new Map(paths.map(([file, path]) => [file, readFileSync(path, 'utf8').replaceAll('\r\n', '\n')]));
}
