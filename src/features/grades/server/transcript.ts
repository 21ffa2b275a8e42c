import type { Actor } from '#core/actor';
import type { Language } from '#core/languages';
import { todayAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { type Letter, writeLetter } from '#platform/server/documents';
import type { Content } from '#platform/server/routes';
import type { AcademicRecord, Average } from '../domain';
import { readRecord } from './record';

const WORDS = {
  en: {
    title: 'Transcript',
    unofficial: 'This copy is not official. The registrar issues one that can be verified.',
    columns: ['Course', 'Credits', 'Grade', 'Points'],
    term: 'Term GPA',
    cumulative: 'Cumulative GPA',
    earned: 'Credits earned',
    none: 'There are no results on this record.',
    key: '* Another attempt counts in its place. Outside the averages: W withdrawn, I incomplete, T transferred, S passed, U not passed.',
  },
  es: {
    title: 'Expediente académico',
    unofficial: 'Esta copia no es oficial. Secretaría emite una que se puede verificar.',
    columns: ['Asignatura', 'Créditos', 'Nota', 'Puntos'],
    term: 'Media del periodo',
    cumulative: 'Media acumulada',
    earned: 'Créditos superados',
    none: 'Este expediente no tiene resultados.',
    key: '* Cuenta otro intento en su lugar. Fuera de las medias: W retirada, I incompleta, T convalidada, S apta, U no apta.',
  },
};

export function transcriptOf(
  { terms, cumulative }: AcademicRecord,
  language: Language,
): Pick<Letter, 'title' | 'lines'> {
  const words = WORDS[language];
  const fixed = (number: number | null): string =>
    number?.toLocaleString(language, { minimumFractionDigits: 2 }) ?? '–';
  const summary = (label: string, { gpa, gpaCredits }: Average): string =>
    [label, gpaCredits.toLocaleString(language), '', fixed(gpa)].join('\t');

  const lines = terms.flatMap((term) => [
    `#${[term.name, ...words.columns.slice(1)].join('\t')}`,
    ...term.results.map(({ code, name, credits, grade, points, isRepeated }) =>
      [
        ` ${`${code} ${name}`.trim()}`,
        credits.toLocaleString(language),
        grade + (isRepeated ? '*' : ''),
        fixed(points),
      ].join('\t'),
    ),
    summary(words.term, term.average),
    summary(words.cumulative, term.cumulative),
    '',
  ]);
  const totals = `#${words.cumulative}: ${fixed(cumulative.gpa)} · ${words.earned}: ${cumulative.earnedCredits.toLocaleString(language)}`;

  return { title: words.title, lines: terms.length > 0 ? [...lines, totals, '', words.key] : [words.none] };
}

export async function printTranscript(
  context: Context,
  actor: Actor,
  personId: string,
  language: Language,
): Promise<Content> {
  const record = await readRecord(context, actor, personId);
  const { name, externalId } = record.person;
  const letter = {
    ...transcriptOf(record, language),
    ...{
      issuer: actor.site.name,
      holder: [name, externalId].filter(Boolean).join(' · '),
      day: todayAt(context, actor),
    },
    footer: WORDS[language].unofficial,
  };

  return {
    body: await writeLetter(letter, language),
    contentType: 'application/pdf',
    fileName: `${letter.title}, ${name}.pdf`,
  };
}
