import type { Language } from '#core/languages';
import type { Line } from './contracts';

export const KINDS = ['sign-in', 'scan', 'sync', 'export', 'record', 'privacy', 'setting'] as const;

export type Kind = (typeof KINDS)[number];

/** Here rather than with the screen's texts, since exports use them too. */
export const WORDS = {
  en: {
    title: 'Audit log',
    headings: [
      'Line',
      'Time (UTC)',
      'Who',
      'What',
      'Of',
      'Refused as',
      'Detail',
      'Action',
      'Actor kind',
      'Actor id',
      'Subject id',
      'Hash',
    ],
    actors: { 'command-line': 'Command line', stranger: 'Not signed in', server: 'The server' },
  },
  es: {
    title: 'Auditoría',
    headings: [
      'Línea',
      'Hora (UTC)',
      'Quién',
      'Qué',
      'De',
      'Motivo del rechazo',
      'Detalle',
      'Acción',
      'Tipo de autor',
      'Id del autor',
      'Id del objeto',
      'Hash',
    ],
    actors: { 'command-line': 'Línea de comandos', stranger: 'Sin identificar', server: 'El servidor' },
  },
} satisfies Record<Language, object>;

export function describeActor({ actorKind, actorName }: Line, language: Language): string {
  return actorKind === 'person' || actorKind === 'token' || actorKind === 'kiosk'
    ? actorName
    : WORDS[language].actors[actorKind];
}
