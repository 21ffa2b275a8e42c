import { canonicalJson } from '#core/canonical';
import type { Language } from '#core/languages';
import { readCode, showCode } from '#core/typed-code';
import { type Context, newCode, transaction } from '#platform/server/context';
import { inBatches, insertMissing, type Tables } from '#platform/server/database';
import { writeCertificates } from '#platform/server/documents';
import type { Content } from '#platform/server/routes';
import { achievementOf, CERTIFICATE_WORDS, type Certificate, certificateProblem } from '../domain';

type CertificateRow = Tables['certificates'];

function toCertificate(row: CertificateRow): Certificate {
  return { ...row, kind: row.eventId ? 'event' : 'campaign', isAlias: row.isAlias === 1 };
}

/** Asking again for the same words gives the same code. */
export function issueCertificates(
  context: Context,
  wanted: readonly Omit<CertificateRow, 'code'>[],
): Promise<Certificate[]> {
  return transaction(context, async ({ db }) => {
    const held = await inBatches(wanted, (batch) =>
      db
        .selectFrom('certificates')
        .selectAll()
        .where(
          'participantId',
          'in',
          batch.map(({ participantId }) => participantId),
        )
        .execute(),
    );
    const codes = new Map(held.map(({ code, ...words }) => [canonicalJson(words), code]));
    const rows = wanted.map((words) => ({
      ...words,
      code: codes.get(canonicalJson(words)) ?? newCode(),
    }));

    await insertMissing(db, 'certificates', rows);

    return rows.map(toCertificate);
  });
}

export async function verifyCertificate({ db }: Context, typed: string): Promise<Certificate> {
  const row = await db
    .selectFrom('certificates')
    .selectAll()
    .where('code', '=', readCode(typed) ?? '')
    .executeTakeFirst();
  if (!row) throw certificateProblem('certificate-unknown');

  return toCertificate(row);
}

export async function printCertificates(
  certificates: readonly Certificate[],
  language: Language,
  origin: string,
): Promise<Content> {
  const words = CERTIFICATE_WORDS[language];
  const title = `${words.heading}, ${certificates[0]?.subject}`;
  const pages = certificates.map((one) => ({
    ...one,
    heading: words.heading,
    nameByHand: one.isAlias ? words.nameByHand : undefined,
    lead: words.leads[one.kind],
    detail: achievementOf(one, language),
    link: `${origin}/certificate#${one.code}`,
    footer: words.footer(`${new URL(origin).host}/certificate`, showCode(one.code)),
  }));

  return { body: await writeCertificates(title, pages), contentType: 'application/pdf', fileName: `${title}.pdf` };
}
