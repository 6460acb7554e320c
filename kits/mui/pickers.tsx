import { Menu, MenuItem, Popover } from '@mui/material';
import { AdapterLuxon } from '@mui/x-date-pickers/AdapterLuxon';
import { DateCalendar } from '@mui/x-date-pickers/DateCalendar';
import { LocalizationProvider } from '@mui/x-date-pickers/LocalizationProvider';
import { DateTime } from 'luxon';
import { useState, type MouseEvent, type ReactElement } from 'react';
import { IconButton } from './buttons';
import { Icon } from './icons';
import type { PickerProps, TimePickerProps } from './props';

/** The button at which a popup is open, if it is. */
function useAnchor() {
  const [anchor, setAnchor] = useState<Element>();
  return { anchor, open: (event: MouseEvent) => setAnchor(event.currentTarget), close: () => setAnchor(undefined) };
}

/** Luxon takes any locale from Intl, where the other adapters need its data loaded. */
export function DayPicker({ label, value, locale, disabled, onPick }: PickerProps): ReactElement {
  const { anchor, open, close } = useAnchor();
  return (
    <>
      <IconButton label={label} disabled={disabled} aria-haspopup="dialog" onClick={open}>
        <Icon name="calendar" />
      </IconButton>
      {anchor && (
        <Popover
          open
          anchorEl={anchor}
          anchorOrigin={{ vertical: 'bottom', horizontal: 'right' }}
          transformOrigin={{ vertical: 'top', horizontal: 'right' }}
          slotProps={{ paper: { role: 'dialog', 'aria-label': label } }}
          onClose={close}
        >
          <LocalizationProvider dateAdapter={AdapterLuxon} adapterLocale={locale}>
            <DateCalendar
              autoFocus
              defaultValue={value ? DateTime.fromISO(value, { locale }) : null}
              onChange={(day, state) => {
                if (state !== 'finish' || !day) return;
                onPick(day.toISODate()!);
                close();
              }}
            />
          </LocalizationProvider>
        </Popover>
      )}
    </>
  );
}

export function TimePicker({ label, value, disabled, times, onPick }: TimePickerProps): ReactElement {
  const { anchor, open, close } = useAnchor();
  return (
    <>
      <IconButton label={label} disabled={disabled} aria-haspopup="menu" onClick={open}>
        <Icon name="clock" />
      </IconButton>
      {anchor && (
        <Menu
          open
          anchorEl={anchor}
          onClose={close}
          slotProps={{ list: { 'aria-label': label }, paper: { sx: { maxHeight: 280 } } }}
        >
          {times().map((time) => (
            <MenuItem
              key={time.value}
              selected={time.value === value}
              onClick={() => {
                onPick(time.value);
                close();
              }}
            >
              {time.label}
            </MenuItem>
          ))}
        </Menu>
      )}
    </>
  );
}
