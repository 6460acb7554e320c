import { Calendar, Dropdown, Popover } from 'antd';
import english from 'antd/es/calendar/locale/en_US';
import dayjs from 'dayjs';
import { useState, type ReactElement } from 'react';
import { IconButton } from './buttons';
import { formatDate } from './calendar';
import { Icon } from './icons';
import type { PickerProps, TimePickerProps } from './props';

/** The names follow the form's locale. The first day of the week is that of Day.js. */
function Days({ value, locale, onPick }: PickerProps): ReactElement {
  const names = (length: number, dateAt: (index: number) => Date, options: Intl.DateTimeFormatOptions): string[] =>
    Array.from({ length }, (_, index) => formatDate(dateAt(index), locale, options));
  const lang = {
    ...english.lang,
    locale: dayjs.locale(),
    shortMonths: names(12, (month) => new Date(2023, month), { month: 'short' }),
    shortWeekDays: names(7, (day) => new Date(2023, 0, 1 + day), { weekday: 'short' }),
  };
  return (
    <Calendar
      fullscreen={false}
      style={{ width: 300 }}
      locale={{ ...english, lang }}
      defaultValue={dayjs(value)}
      onSelect={(day, { source }) => source === 'date' && onPick(day.format('YYYY-MM-DD'))}
    />
  );
}

/** A click in a popup reaches the input around its button, which would take the focus. */
const keepInside = (event: { stopPropagation(): void }): void => event.stopPropagation();

export function DayPicker(props: PickerProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const pick = (day: string): void => {
    props.onPick(day);
    setOpen(false);
  };
  const content = (
    <div role="dialog" aria-label={props.label} onClick={keepInside}>
      <Days {...props} onPick={pick} />
    </div>
  );
  return (
    <Popover
      trigger="click"
      placement="bottomRight"
      destroyOnHidden
      open={isOpen}
      onOpenChange={setOpen}
      content={content}
    >
      <IconButton label={props.label} disabled={props.disabled} aria-haspopup="dialog" aria-expanded={isOpen}>
        <Icon name="calendar" />
      </IconButton>
    </Popover>
  );
}

export function TimePicker({ label, value, disabled, times, onPick }: TimePickerProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const menu = {
    items: isOpen ? times().map((time) => ({ key: time.value, label: time.label })) : [],
    selectedKeys: value ? [value] : [],
    style: { maxHeight: 256, overflowY: 'auto' } as const,
    onClick: ({ key }: { key: string }) => onPick(key),
  };
  return (
    <Dropdown
      trigger={['click']}
      placement="bottomRight"
      autoFocus
      open={isOpen}
      onOpenChange={setOpen}
      {...{ menu, disabled }}
    >
      <IconButton label={label} aria-haspopup="menu" aria-expanded={isOpen}>
        <Icon name="clock" />
      </IconButton>
    </Dropdown>
  );
}
