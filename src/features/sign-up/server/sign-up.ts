import { daysAfter } from '#core/time';
import { isInDomains } from '#features/accounts/domain';
import { mailTo, notifyAdministrators } from '#features/notifications/server';
import { displayName } from '#features/people/domain';
import { peopleByEmail } from '#features/people/server';
import { commandLineActor, publicSite } from '#features/sites/server';
import { type AttemptLimit, spendAttempt } from '#platform/server/attempts';
import { audit } from '#platform/server/audit';
import { type Context, hashSecret, newId, newSecret, transaction } from '#platform/server/context';
import { type SignUpDetails, type SignUpPolicy, signUpProblem } from '../domain';
import { type ApplicantRow, admit, isClaimable, removeApplicants } from './applicants';
import { policyAt } from './sign-up-policy';
import { HAS_ACCOUNT, VERIFY, waiting } from './wording';

const LINK_DAYS = 1;
const WAITING_DAYS = 60;
const PER_ADDRESS: AttemptLimit = { name: 'sign-up', attempts: 3, minutes: 15 };
/** Enough for a first day of term, and a bound on the mail that a stranger can set off. */
const PER_SITE: AttemptLimit = { name: 'sign-ups', attempts: 1000, minutes: 60 };

function requireOpenTo(email: string, { mode, domains }: SignUpPolicy): void {
  if (mode === 'closed') throw signUpProblem('sign-up-closed');
  if (mode === 'domains' && !isInDomains(email, domains))
    throw signUpProblem('domain-not-listed', { domains: domains.map((domain) => `@${domain}`).join(', ') });
}

async function awaitApproval(context: Context, applicant: Omit<ApplicantRow, 'secretHash'>): Promise<void> {
  const { id, siteId, email } = applicant;
  const same = context.db.selectFrom('applicants').select('id').where('siteId', '=', siteId).where('email', '=', email);
  if (await same.where('secretHash', 'is', null).executeTakeFirst()) return;

  await context.db
    .insertInto('applicants')
    .values({ ...applicant, secretHash: null })
    .execute();
  await notifyAdministrators(context, siteId, {
    wording: waiting(displayName(applicant)),
    link: '/settings/applicants',
    aboutId: id,
  });
}

/** Without mail no address can be verified, so an administrator decides, and hands over a slip. */
export function signUp(
  context: Context,
  details: SignUpDetails,
  { site: wanted, hasMail }: { site?: string; hasMail: boolean },
): Promise<void> {
  return transaction(context, async (context) => {
    const { id: siteId } = await publicSite(context, wanted);
    requireOpenTo(details.email, await policyAt(context, siteId));

    if (!(await spendAttempt(context, PER_ADDRESS, details.email))) return;
    if (!(await spendAttempt(context, PER_SITE, siteId))) throw signUpProblem('too-many-sign-ups');

    const applicant = { ...details, id: newId(), siteId, verifiedAt: null, createdAt: context.now() };
    if (!hasMail) return awaitApproval(context, applicant);

    const [known, another] = await peopleByEmail(context, await commandLineActor(context, siteId), details.email);
    if (known?.hasAccount && !known.archived && !another)
      return mailTo(context, applicant, { wording: HAS_ACCOUNT, link: '/sign-in' });

    const secret = newSecret();
    await context.db
      .insertInto('applicants')
      .values({ ...applicant, secretHash: hashSecret(secret) })
      .execute();
    await mailTo(context, applicant, { wording: VERIFY, link: `/sign-up#${secret}` });
  });
}

/** Returns the secret of an invitation, or null where an administrator has to decide. */
export function verifyAddress(context: Context, secret: string): Promise<string | null> {
  return transaction(context, async (context) => {
    const applicant = await context.db
      .deleteFrom('applicants')
      .where('secretHash', '=', hashSecret(secret))
      .where('createdAt', '>', daysAfter(context.now(), -LINK_DAYS))
      .returningAll()
      .executeTakeFirst();
    if (!applicant) throw signUpProblem('sign-up-link-invalid');

    const { siteId, email } = applicant;
    const policy = await policyAt(context, siteId);
    requireOpenTo(email, policy);

    const actor = await commandLineActor(context, siteId);
    const known = await peopleByEmail(context, actor, email);

    // A shared address, a leaver's and an administrator's are not for a link to decide.
    const isPlain = known.length < 2 && known.every(isClaimable);
    if (!isPlain || !isInDomains(email, policy.domains)) {
      await awaitApproval(context, { ...applicant, verifiedAt: context.now() });
      return null;
    }

    const invitation = await admit(context, actor, applicant);
    await audit(context, [{ siteId, actorKind: 'stranger', action: 'signed-up', subjectId: invitation.personId }]);

    return invitation.secret;
  });
}

export async function deleteOldApplicants(context: Context): Promise<void> {
  const { db, now } = context;
  const undecided = await db
    .selectFrom('applicants')
    .select('id')
    .where('createdAt', '<=', daysAfter(now(), -WAITING_DAYS))
    .execute();

  await removeApplicants(
    context,
    undecided.map(({ id }) => id),
  );
  await db
    .deleteFrom('applicants')
    .where('secretHash', 'is not', null)
    .where('createdAt', '<=', daysAfter(now(), -LINK_DAYS))
    .execute();
}
