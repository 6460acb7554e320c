// What a kit's calendar needs of the form's locale, from Intl, so that no locale data has to be loaded.

/** The local `Date` of an ISO day, at noon, which every day has. */
export const dateOf = (day: string): Date => new Date(`${day.slice(0, 10)}T12:00`);

export const formatDate = (date: Date, locale: string, options: Intl.DateTimeFormatOptions): string =>
  date.toLocaleDateString(locale, { calendar: 'gregory', ...options });

type WeekInfo = { readonly firstDay: number };

/** Sunday is 0. Monday stands in where the browser does not know. */
export function firstDayOfWeek(locale: string): 0 | 1 | 2 | 3 | 4 | 5 | 6 {
  const known = new Intl.Locale(locale) as { getWeekInfo?: () => WeekInfo; weekInfo?: WeekInfo };
  return (((known.getWeekInfo?.() ?? known.weekInfo)?.firstDay ?? 1) % 7) as 0;
}
