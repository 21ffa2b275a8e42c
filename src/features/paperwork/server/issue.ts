import type { Actor } from '#core/actor';
import type { Language } from '#core/languages';
import { readCode, showCode } from '#core/typed-code';
import { CERTIFICATE_WORDS } from '#features/certificates/domain';
import { isStaying } from '#features/classes/domain';
import { type ClassRow, membersOf } from '#features/classes/server';
import { readRecord, transcriptOf } from '#features/grades/server';
import type { Person } from '#features/people/domain';
import { personAtSite } from '#features/people/server';
import { buildReport } from '#features/reports/server';
import { todayAt } from '#features/sites/server';
import { type Context, newCode } from '#platform/server/context';
import { type Letter, writeLetter } from '#platform/server/documents';
import type { Content } from '#platform/server/routes';
import { type IssuedDocument, paperworkProblem } from '../domain';
import { mayReadFile, type RequestRow, requestInReach } from './read-requests';

type Body = Pick<Letter, 'title' | 'lines'>;

const WORDS = {
  en: {
    enrolment: 'Certificate of enrolment',
    isEnrolled: (name: string, site: string) =>
      `This certifies that ${name} is enrolled at ${site}, in the following classes.`,
    attendance: 'Certificate of attendance',
    attended: (name: string, site: string) =>
      `This certifies that ${name} has the following attendance at ${site}, up to this day.`,
    columns: ['Class', 'Sessions', 'Attended'],
  },
  es: {
    enrolment: 'Certificado de matrícula',
    isEnrolled: (name: string, site: string) =>
      `Se certifica que ${name} tiene matrícula en ${site}, en las clases siguientes.`,
    attendance: 'Certificado de asistencia',
    attended: (name: string, site: string) =>
      `Se certifica que ${name} tiene la siguiente asistencia en ${site}, hasta el día de hoy.`,
    columns: ['Clase', 'Sesiones', 'Asistencia'],
  },
};

function classesOf({ db }: Context, personId: string): Promise<ClassRow[]> {
  const ids = db.selectFrom('enrolments').select('classId').where('personId', '=', personId);

  return db
    .selectFrom('classes')
    .selectAll()
    .where('id', 'in', ids)
    .where('archivedAt', 'is', null)
    .orderBy('name')
    .execute();
}

async function enrolmentOf(context: Context, actor: Actor, { id, name }: Person, language: Language): Promise<Body> {
  const lines: string[] = [];

  for (const row of await classesOf(context, id)) {
    if ((await membersOf(context, row.id, [id])).some((member) => isStaying(member, todayAt(context, actor))))
      lines.push(` ${row.name}`);
  }
  if (lines.length === 0) throw paperworkProblem('student-not-enrolled', { name });

  return { title: WORDS[language].enrolment, lines: [WORDS[language].isEnrolled(name, actor.site.name), '', ...lines] };
}

async function attendanceOf(context: Context, actor: Actor, { id, name }: Person, language: Language): Promise<Body> {
  const words = WORDS[language];
  const lines = [words.attended(name, actor.site.name), '', `#${words.columns.join('\t')}`];

  for (const row of await classesOf(context, id)) {
    for (const { statuses, percent } of (await buildReport(context, actor, row, { personId: id, isSettled: true }))
      .people) {
      const share =
        percent === null
          ? '–'
          : (percent / 100).toLocaleString(language, { style: 'percent', maximumFractionDigits: 1 });

      lines.push(` ${row.name}\t${statuses.filter(Boolean).length}\t${share}`);
    }
  }

  return { title: words.attendance, lines };
}

const WRITERS = {
  enrolment: enrolmentOf,
  attendance: attendanceOf,
  transcript: async (context: Context, actor: Actor, { id }: Person, language: Language) =>
    transcriptOf(await readRecord(context, actor, id), language),
};

/** Inside a transaction. */
export async function issueDocument(
  context: Context,
  actor: Actor,
  { id: requestId, personId, generates, language }: RequestRow,
): Promise<void> {
  if (!generates) return;

  const person = await personAtSite(context, actor, personId);
  const { title, lines } = await WRITERS[generates](context, actor, person, language);
  const heading = {
    title,
    issuer: actor.site.name,
    holder: [person.name, person.externalId].filter(Boolean).join(' · '),
    day: todayAt(context, actor),
  };

  await context.db
    .insertInto('issuedDocuments')
    .values({ ...heading, requestId, code: newCode(), body: lines.join('\n') })
    .execute();
}

async function issuedBy(
  { db }: Context,
  column: 'code' | 'requestId',
  value: string,
): Promise<IssuedDocument | undefined> {
  const row = await db.selectFrom('issuedDocuments').selectAll().where(column, '=', value).executeTakeFirst();

  return row && { ...row, lines: row.body.split('\n') };
}

/** Whoever has the code has the paper, and is shown all that it says so that they can compare. */
export async function verifyDocument(context: Context, typed: string): Promise<IssuedDocument> {
  const issued = await issuedBy(context, 'code', readCode(typed) ?? '');
  if (!issued) throw paperworkProblem('document-unknown');

  return issued;
}

export async function printDocument(
  context: Context,
  actor: Actor,
  requestId: string,
  origin: string,
): Promise<Content> {
  const row = await requestInReach(context, actor, requestId);
  if (!mayReadFile(actor, row)) throw paperworkProblem('document-request-not-found');

  const issued = await issuedBy(context, 'requestId', requestId);
  if (!issued) throw paperworkProblem('document-unissued');

  const footer = CERTIFICATE_WORDS[row.language].footer(`${new URL(origin).host}/document`, showCode(issued.code));

  return {
    body: await writeLetter({ ...issued, footer, link: `${origin}/document#${issued.code}` }, row.language),
    contentType: 'application/pdf',
    fileName: `${issued.title}.pdf`,
  };
}
