import { compareText, unique } from '#core/collections';
import type { Language } from '#core/languages';
import { inEachLanguage, sayMoment, type Wording } from '#features/notifications/server';
import type { ReportSession } from '#features/reports/domain';
import type { Sign } from '../domain';

const SESSIONS_NAMED = 12;

const WORDS = {
  en: {
    warning: (name: string) => `Attendance warning: ${name}`,
    absence: (name: string) => `${name} was absent today`,
    below: (percent: number) => `attendance is down to ${percent}%`,
    'in-a-row': (count: number) => `${count} absences in a row`,
    falling: (points: number) => `attendance has lately fallen by ${points} points`,
    earlier: (count: number) => `and ${count} earlier`,
  },
  es: {
    warning: (name: string) => `Alerta de asistencia: ${name}`,
    absence: (name: string) => `${name} ha faltado hoy`,
    below: (percent: number) => `la asistencia ha bajado al ${percent} %`,
    'in-a-row': (count: number) => `${count} faltas seguidas`,
    falling: (points: number) => `la asistencia ha caído ${points} puntos últimamente`,
    earlier: (count: number) => `y ${count} anteriores`,
  },
};

function listOf(sessions: readonly ReportSession[], language: Language): string {
  const latestFirst = unique(sessions).sort((a, b) => compareText(b.startsAt, a.startsAt));
  const lines = latestFirst.slice(0, SESSIONS_NAMED).map(({ startsAt, zone }) => sayMoment(startsAt, zone, language));
  const more = latestFirst.length - SESSIONS_NAMED;

  return [...lines, ...(more > 0 ? [WORDS[language].earlier(more)] : [])].join('\n');
}

export function warningWording(name: string, className: string, signs: readonly Sign[]): Wording {
  return inEachLanguage((language) => {
    const causes = signs.map(({ kind, figure }) => WORDS[language][kind](figure)).join('; ');

    return {
      title: WORDS[language].warning(name),
      body: `${className}: ${causes}.\n${listOf(
        signs.flatMap(({ sessions }) => sessions),
        language,
      )}`,
    };
  });
}

export function absenceWording(name: string, className: string, sessions: readonly ReportSession[]): Wording {
  return inEachLanguage((language) => ({
    title: WORDS[language].absence(name),
    body: `${className}\n${listOf(sessions, language)}`,
  }));
}
