import { useTranslation } from 'react-i18next';
import type { Language } from '#core/languages';
import type { Status } from '#core/status';
import { STATUS_WORDS } from '#core/status-words';
import type { Day, Instant } from '#core/time';

const DAY_STYLES = {
  full: { weekday: 'long', day: 'numeric', month: 'long' },
  medium: { day: 'numeric', month: 'short', year: 'numeric' },
  withWeekday: { weekday: 'short', day: 'numeric', month: 'short' },
  short: { day: 'numeric', month: 'short' },
  weekday: { weekday: 'short' },
  month: { month: 'long', year: 'numeric' },
  shortMonth: { month: 'short', year: '2-digit' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

export interface Formats {
  day(day: Day, style?: keyof typeof DAY_STYLES): string;
  days(firstDay: Day, lastDay: Day): string;
  /** From 1, for Monday, to 7. */
  weekday(weekday: number): string;
  time(instant: Instant, zone: string): string;
  exactTime(instant: Instant, zone: string): string;
  times(span: { startsAt: Instant; endsAt: Instant; zone: string }): string;
  moment(instant: Instant, zone: string): string;
  moments(startsAt: Instant, endsAt: Instant, zone: string): string;
  number(number: number): string;
  /** From 0 to 100. A dash stands for nothing counted. */
  percent(percent: number | null): string;
  status(status: Status): string;
}

function createFormats(language: Language): Formats {
  // The browser's region decides between 14:00 and 2:00 PM, provided that it goes with the chosen language.
  const locale =
    navigator.languages.find((tag) => /^[a-z]{2}(-[A-Z\d]+)?$/.test(tag) && tag.startsWith(language)) ?? language;
  const percents = new Intl.NumberFormat(locale, { style: 'percent' });
  const formatters = new Map<string, Intl.DateTimeFormat>();

  function formatter(timeZone: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    const key = JSON.stringify([timeZone, options]);
    if (!formatters.has(key)) formatters.set(key, new Intl.DateTimeFormat(locale, { timeZone, ...options }));

    return formatters.get(key) as Intl.DateTimeFormat;
  }

  // A roll asks for the same few minutes hundreds of times at every tap.
  const times = new Map<string, string>();

  function time(instant: Instant, zone: string): string {
    const key = instant.slice(0, 16) + zone;
    if (!times.has(key)) times.set(key, formatter(zone, { timeStyle: 'short' }).format(new Date(instant)));

    return times.get(key) as string;
  }

  return {
    day: (day, style = 'medium') => formatter('UTC', DAY_STYLES[style]).format(new Date(day)),
    days: (first, last) => formatter('UTC', DAY_STYLES.medium).formatRange(new Date(first), new Date(last)),
    // 2024 began on a Monday.
    weekday: (weekday) => formatter('UTC', DAY_STYLES.weekday).format(Date.UTC(2024, 0, weekday)),
    time,
    exactTime: (instant, zone) => formatter(zone, { timeStyle: 'medium' }).format(new Date(instant)),
    times: ({ startsAt, endsAt, zone }) => `${time(startsAt, zone)} – ${time(endsAt, zone)}`,
    moment: (instant, zone) => formatter(zone, { dateStyle: 'medium', timeStyle: 'short' }).format(new Date(instant)),
    moments: (startsAt, endsAt, zone) =>
      formatter(zone, { dateStyle: 'medium', timeStyle: 'short' }).formatRange(new Date(startsAt), new Date(endsAt)),
    number: (number) => number.toLocaleString(locale),
    // Only a perfect record shows as 100%.
    percent: (percent) =>
      percent === null ? '–' : percents.format((percent < 100 ? Math.min(percent, 99) : 100) / 100),
    status: (status) => STATUS_WORDS[language][status].word,
  };
}

const formatsByLanguage: Partial<Record<Language, Formats>> = {};

export function useFormats(): Formats {
  const language = useTranslation().i18n.language as Language;
  formatsByLanguage[language] ??= createFormats(language);

  return formatsByLanguage[language];
}

/** Joins the parts of a line of details that are there. */
export function dotted(...parts: (string | null | undefined | false)[]): string {
  return parts.filter(Boolean).join(' · ');
}
