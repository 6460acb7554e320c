// Tailwind's classes, on the theme variables of shadcn/ui.
const ring = 'outline-none focus-visible:border-ring focus-visible:ring-[3px] focus-visible:ring-ring/50';
const state = `${ring} aria-invalid:border-destructive disabled:cursor-not-allowed disabled:opacity-50`;
const button = `inline-flex shrink-0 items-center justify-center gap-2 rounded-md text-sm font-medium transition-colors ${state}`;
const ghost = 'hover:bg-accent hover:text-accent-foreground';
const note = 'block text-sm wrap-anywhere not-empty:mt-1.5';
const popup = 'z-50 rounded-md border border-border bg-popover text-popover-foreground shadow-md outline-none';

export const classes = {
  field: 'mb-4',
  label: 'mb-1.5 block text-sm font-medium',
  mark: 'text-destructive',
  hint: `${note} text-muted-foreground`,
  error: `${note} text-destructive`,
  warning: `${note} text-amber-700 dark:text-amber-400`,
  choice: 'flex min-h-7 w-fit items-center gap-2 text-sm',
  group: 'mb-4 min-w-0 rounded-lg border border-border p-3',
  legend: 'px-1 text-sm font-semibold',
  summary: `mb-4 rounded-lg border border-destructive px-4 py-3 text-sm text-destructive ${ring} [&_a]:underline [&_h2]:font-medium [&_ul]:list-disc [&_ul]:ps-5 [&_ul]:leading-6`,

  button: `${button} ${ghost} h-9 border border-input bg-background px-4 shadow-xs`,
  primaryButton: `${button} h-9 bg-primary px-4 text-primary-foreground hover:bg-primary/90 data-busy:cursor-progress data-busy:opacity-70`,
  iconButton: `${button} ${ghost} size-8`,

  box: 'relative flex flex-wrap items-center rounded-md border border-input shadow-xs dark:bg-input/30 has-[>[role=combobox]]:pe-9 has-[>:disabled]:opacity-50 has-[>[aria-invalid=true]]:border-destructive has-[>:is(input,textarea):focus]:ring-[3px] has-[>:is(input,textarea):focus]:ring-ring/50',
  input:
    'min-h-8.5 w-0 flex-[1_1_4rem] bg-transparent px-3 py-1 text-base outline-none placeholder:text-muted-foreground md:text-sm',
  end: 'flex min-w-9 items-center justify-center text-sm text-muted-foreground',
  arrow: 'pointer-events-none absolute end-0 flex w-9 justify-center text-muted-foreground',
  chip: 'my-1 ms-1 flex items-center rounded-sm bg-secondary ps-2 text-xs font-medium wrap-anywhere text-secondary-foreground',
  chipButton: `${button} size-6`,

  popup,
  list: `${popup} absolute inset-x-0 top-full mt-1 max-h-60 overflow-y-auto p-1`,
  option: `flex cursor-default items-center justify-between gap-2 rounded-sm px-2 py-1.5 text-sm outline-none ${ghost} data-highlighted:bg-accent data-highlighted:text-accent-foreground`,
  select: `flex h-9 w-full items-center justify-between rounded-md border border-input px-3 text-sm shadow-xs data-placeholder:text-muted-foreground dark:bg-input/30 ${state}`,
  checkbox: `grid size-4 shrink-0 place-content-center rounded-[4px] border border-input shadow-xs data-[state=checked]:border-primary data-[state=checked]:bg-primary data-[state=checked]:text-primary-foreground [&_svg]:size-3.5 ${state}`,
  radio: `grid size-4 shrink-0 place-content-center rounded-full border border-input shadow-xs ${state}`,
  switch: `h-5 w-9 shrink-0 rounded-full border border-transparent bg-input px-px data-[state=checked]:bg-primary ${state}`,
  thumb: 'block size-4 rounded-full bg-background transition-[margin] data-[state=checked]:ms-4',
  day: `${button} size-8 font-normal hover:bg-accent in-data-selected:bg-primary in-data-selected:text-primary-foreground`,
};
