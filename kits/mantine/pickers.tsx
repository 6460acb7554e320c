import { Menu, Popover } from '@mantine/core';
import { DatePicker } from '@mantine/dates';
import '@mantine/dates/styles.css';
import { useState, type ReactElement } from 'react';
import { IconButton } from './buttons';
import { dateOf, firstDayOfWeek, formatDate } from './calendar';
import { Icon } from './icons';
import type { PickerProps, TimePickerProps } from './props';

export function DayPicker({ label, value, locale, disabled, onPick }: PickerProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const written = (options: Intl.DateTimeFormatOptions) => (day: string) => formatDate(dateOf(day), locale, options);
  return (
    <Popover opened={isOpen} onChange={setOpen} position="bottom-end" shadow="md" trapFocus returnFocus>
      <Popover.Target>
        <IconButton label={label} disabled={disabled} onClick={() => setOpen(!isOpen)}>
          <Icon name="calendar" />
        </IconButton>
      </Popover.Target>
      <Popover.Dropdown>
        <DatePicker
          firstDayOfWeek={firstDayOfWeek(locale)}
          monthLabelFormat={written({ month: 'long', year: 'numeric' })}
          weekdayFormat={written({ weekday: 'short' })}
          getDayAriaLabel={written({ dateStyle: 'full' })}
          {...(value && { defaultDate: value })}
          value={value ?? null}
          onChange={(day) => {
            if (day) onPick(day);
            setOpen(false);
          }}
        />
      </Popover.Dropdown>
    </Popover>
  );
}

function Times({ times, onPick }: TimePickerProps): ReactElement[] {
  return times().map(({ value, label }) => (
    <Menu.Item key={value} onClick={() => onPick(value)}>
      {label}
    </Menu.Item>
  ));
}

export function TimePicker(props: TimePickerProps): ReactElement {
  return (
    <Menu position="bottom-end" shadow="md">
      <Menu.Target>
        <IconButton label={props.label} disabled={props.disabled}>
          <Icon name="clock" />
        </IconButton>
      </Menu.Target>
      <Menu.Dropdown mah={260} style={{ overflowY: 'auto' }}>
        <Times {...props} />
      </Menu.Dropdown>
    </Menu>
  );
}
