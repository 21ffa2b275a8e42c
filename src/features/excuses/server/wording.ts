import { inEachLanguage, sayDays, type Wording } from '#features/notifications/server';
import type { Decision } from '../domain';
import type { ExcuseRow } from './read-excuses';

// Mail and lock screens are no place for the reason, so these leave it out.

const WORDS = {
  en: {
    asked: 'An excuse waits for a decision',
    excused: 'Excuse granted',
    exempt: 'Exemption granted',
    declined: 'Excuse declined',
  },
  es: {
    asked: 'Una justificación espera respuesta',
    excused: 'Justificación aceptada',
    exempt: 'Exención concedida',
    declined: 'Justificación rechazada',
  },
};

export function excuseWording(news: Decision | 'asked', name: string, { firstDay, lastDay }: ExcuseRow): Wording {
  return inEachLanguage((language) => ({
    title: WORDS[language][news],
    body: `${name}: ${sayDays(firstDay, lastDay, language)}`,
  }));
}
