import type { Language } from '#core/languages';
import type { Context } from '#platform/server/context';

export interface Owner {
  personId: string;
  siteId: string;
  siteName: string;
  email: string | null;
  language: Language;
  maySignIn: boolean;
}

/** The person that an account stands for at each site. */
export async function ownersOf({ db }: Context, accountId: string): Promise<Owner[]> {
  const rows = await db
    .selectFrom('accountPeople')
    .innerJoin('people', 'people.id', 'personId')
    .innerJoin('sites', 'sites.id', 'siteId')
    .select([
      'personId',
      'siteId',
      'sites.name as siteName',
      'email',
      'archivedOn',
      'barred',
      'people.language',
      'sites.language as siteLanguage',
    ])
    .where('accountId', '=', accountId)
    .orderBy('place')
    .execute();

  return rows.map(({ archivedOn, barred, language, siteLanguage, ...owner }) => ({
    ...owner,
    language: language ?? siteLanguage,
    maySignIn: !archivedOn && !barred,
  }));
}
