/** Where the command prints. `process` fits. */
export interface Streams {
  readonly stdout: { write(text: string): unknown };
  readonly stderr: { write(text: string): unknown; readonly isTTY?: boolean };
}

/** What the command tells its user. */
export interface Terminal {
  print(line: string): void;
  /** For a guess that may be wrong, which `--quiet` does not hide. */
  warn(line: string): void;
  error(message: string): void;
  /** `language` is that of the files. */
  progress(done: number, total: number, language: string): void;
}

/** A run over fewer files ends before anyone wonders. */
const LONG_RUN = 100;

/** `1 model`, `2 models`. */
export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

/** Text from an input must not move the cursor, or pass for a line of its own. */
function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029]/gu,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Progress rewrites one line on a terminal, and takes a line for each tenth in a log. */
export function createTerminal({ stdout, stderr }: Streams, quiet: boolean): Terminal {
  let shownStep = 0;
  let lineOpen = false;
  const clear = (): void => {
    if (lineOpen) stderr.write('\r\x1b[K');
    lineOpen = false;
  };
  return {
    print(line) {
      clear();
      if (!quiet) stdout.write(`${printable(line)}\n`);
    },
    warn(line) {
      clear();
      stderr.write(`Warning: ${printable(line)}\n`);
    },
    error(message) {
      clear();
      stderr.write(`Error: ${message.split('\n').map(printable).join('\n  ')}\n`);
    },
    progress(done, total, language) {
      const step = Math.floor((done / total) * (stderr.isTTY ? 100 : 10));
      if (quiet || total < LONG_RUN || step === shownStep) return;
      shownStep = step;
      clear();
      lineOpen = !!stderr.isTTY;
      stderr.write(`Read ${done} of ${total} ${language} files${lineOpen ? '' : '\n'}`);
    },
  };
}
