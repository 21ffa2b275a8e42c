import type { Language } from '#core/languages';
import type { Day, Instant } from '#core/time';
import type { Wording } from './notify';

const LOCALES: Record<Language, string> = { en: 'en-GB', es: 'es' };
const DAY = { weekday: 'short', day: 'numeric', month: 'short' } as const;

export function inEachLanguage(write: (language: Language) => Wording[Language]): Wording {
  return { en: write('en'), es: write('es') };
}

export function sayDays(firstDay: Day, lastDay: Day, language: Language): string {
  return new Intl.DateTimeFormat(LOCALES[language], { ...DAY, timeZone: 'UTC' }).formatRange(
    new Date(firstDay),
    new Date(lastDay),
  );
}

export function sayMoment(instant: Instant, timeZone: string, language: Language): string {
  return new Date(instant).toLocaleString(LOCALES[language], { ...DAY, hour: '2-digit', minute: '2-digit', timeZone });
}
