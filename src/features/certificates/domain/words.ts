import type { Language } from '#core/languages';
import type { Certificate } from './contracts';

interface Words {
  heading: string;
  nameByHand: string;
  leads: Record<Certificate['kind'], string>;
  visits(count: number): string;
  points(count: number): string;
  sittings(count: number): string;
  footer(address: string, code: string): string;
}

export const CERTIFICATE_WORDS: Record<Language, Words> = {
  en: {
    heading: 'Certificate',
    nameByHand: 'Name',
    leads: { event: 'attended', campaign: 'completed' },
    visits: (count) => `${count} ${count === 1 ? 'visit' : 'visits'}`,
    points: (count) => `${count} ${count === 1 ? 'point' : 'points'}`,
    sittings: (count) => `${count} sessions`,
    footer: (address, code) => `To verify it, scan this or enter ${code} at ${address}`,
  },
  es: {
    heading: 'Certificado',
    nameByHand: 'Nombre',
    leads: { event: 'asistió a', campaign: 'completó' },
    visits: (count) => `${count} ${count === 1 ? 'visita' : 'visitas'}`,
    points: (count) => `${count} ${count === 1 ? 'punto' : 'puntos'}`,
    sittings: (count) => `${count} sesiones`,
    footer: (address, code) => `Para verificarlo, escanea esto o escribe ${code} en ${address}`,
  },
};

/** The same on paper and on the page that verifies it. */
export function achievementOf({ kind, firstDay, lastDay, visits, points }: Certificate, language: Language): string {
  const words = CERTIFICATE_WORDS[language];
  const days = new Intl.DateTimeFormat(language, { dateStyle: 'long', timeZone: 'UTC' }).formatRange(
    new Date(firstDay),
    new Date(lastDay),
  );
  const figures =
    kind === 'campaign'
      ? [words.visits(visits), points > 0 && words.points(points)]
      : [visits > 1 && words.sittings(visits)];

  return [days, ...figures].filter(Boolean).join(' · ');
}
