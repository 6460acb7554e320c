import { DropdownMenu, Popover } from 'radix-ui';
import { useState, type ReactElement } from 'react';
import { DayPicker as Calendar } from 'react-day-picker';
import { IconButton } from './buttons';
import { dateOf, firstDayOfWeek, formatDate } from './calendar';
import { classes } from './classes';
import { Icon } from './icons';
import type { PickerProps, TimePickerProps } from './props';

const calendarClasses = {
  months: 'relative text-sm',
  nav: 'absolute inset-x-0 top-0 flex justify-between',
  button_previous: classes.iconButton,
  button_next: classes.iconButton,
  chevron: 'size-4 fill-current',
  month_caption: 'flex h-8 items-center justify-center font-medium',
  weekday: 'h-8 text-xs font-normal text-muted-foreground',
  day: 'p-0',
  day_button: classes.day,
  today: 'rounded-md bg-accent',
};

const isoDayOf = (date: Date): string =>
  [date.getFullYear(), date.getMonth() + 1, date.getDate()]
    .map((part, at) => `${part}`.padStart(at ? 2 : 4, '0'))
    .join('-');

export function DayPicker({ label, value, locale, disabled, onPick }: PickerProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const selected = value ? dateOf(value) : undefined;
  return (
    <Popover.Root open={isOpen} onOpenChange={setOpen}>
      <Popover.Trigger asChild>
        <IconButton label={label} disabled={disabled}>
          <Icon name="calendar" />
        </IconButton>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content align="end" sideOffset={4} aria-label={label} className={`${classes.popup} p-3`}>
          <Calendar
            mode="single"
            required
            autoFocus
            lang={locale}
            classNames={calendarClasses}
            weekStartsOn={firstDayOfWeek(locale)}
            formatters={{
              formatCaption: (date) => formatDate(date, locale, { month: 'long', year: 'numeric' }),
              formatWeekdayName: (date) => formatDate(date, locale, { weekday: 'short' }),
            }}
            labels={{ labelDayButton: (date) => formatDate(date, locale, { dateStyle: 'full' }) }}
            {...(selected && { defaultMonth: selected })}
            selected={selected}
            onSelect={(date) => {
              onPick(isoDayOf(date));
              setOpen(false);
            }}
          />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

function Times({ times, value, onPick }: TimePickerProps): ReactElement {
  return (
    <DropdownMenu.RadioGroup value={value ?? ''} onValueChange={onPick}>
      {times().map((time) => (
        <DropdownMenu.RadioItem key={time.value} value={time.value} className={classes.option}>
          {time.label}
          <DropdownMenu.ItemIndicator>
            <Icon name="check" />
          </DropdownMenu.ItemIndicator>
        </DropdownMenu.RadioItem>
      ))}
    </DropdownMenu.RadioGroup>
  );
}

export function TimePicker(props: TimePickerProps): ReactElement {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>
        <IconButton label={props.label} disabled={props.disabled}>
          <Icon name="clock" />
        </IconButton>
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content align="end" sideOffset={4} className={`${classes.popup} max-h-60 overflow-y-auto p-1`}>
          <Times {...props} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
