import { type Actor, requireRole } from '#core/actor';
import { derivedId } from '#core/hash';
import { recordLines, reverseLine } from '#features/fees/server';
import { inEachLanguage, notify } from '#features/notifications/server';
import { officeOf, personAtSite } from '#features/people/server';
import { settingsAt, todayAt } from '#features/sites/server';
import { type Context, newId, transaction } from '#platform/server/context';
import { type Asked, nextStates, paperworkProblem, type RequestState, type Step } from '../domain';
import { listTypes } from './document-types';
import { issueDocument } from './issue';
import { type RequestRow, requestInReach } from './read-requests';

const MOST_OPEN = 10;

const NEWS = {
  en: {
    ...{
      finance: 'Your request is with the finance office',
      registrar: 'Your request is with the registrar',
      ready: 'Your document is ready to collect',
    },
    ...{
      collected: 'Your document was collected',
      declined: 'Your request was declined',
      withdrawn: 'You withdrew your request',
      waits: 'A request for a document waits for you',
    },
  },
  es: {
    ...{
      finance: 'Tu solicitud está en tesorería',
      registrar: 'Tu solicitud está en secretaría',
      ready: 'Tu documento está listo para recoger',
    },
    ...{
      collected: 'Tu documento se ha recogido',
      declined: 'Tu solicitud se ha denegado',
      withdrawn: 'Has retirado tu solicitud',
      waits: 'Una solicitud de documento te espera',
    },
  },
};

/** Puts it on the timeline, and tells the student and whoever it now waits for. */
async function arrive(
  context: Context,
  actor: Actor,
  { id, personId, name }: RequestRow,
  state: RequestState,
  comment: string,
): Promise<void> {
  await context.db
    .insertInto('requestSteps')
    .values({ id: newId(), requestId: id, state, comment, takenAt: context.now(), takenBy: actor.id })
    .execute();

  if (actor.id !== personId)
    await notify(context, 'studies', [personId], {
      wording: inEachLanguage((language) => ({ title: NEWS[language][state], body: name })),
      link: '/documents',
    });
  if (state !== 'finance' && state !== 'registrar') return;

  const body = `${(await personAtSite(context, actor, personId)).name}: ${name}`;

  await notify(context, 'office', await officeOf(context, actor.site.id, state), {
    wording: inEachLanguage((language) => ({ title: NEWS[language].waits, body })),
    link: '/office',
    aboutId: personId,
  });
}

export function requestDocument(context: Context, actor: Actor, { typeId, ...asked }: Asked): Promise<{ id: string }> {
  return transaction(context, async (context) => {
    requireRole(actor, ['student']);

    const { db } = context;
    const type = (await listTypes(context, actor)).find(({ id, isOffered }) => id === typeId && isOffered);
    const open = await db
      .selectFrom('documentRequests')
      .select('id')
      .where('personId', '=', actor.id)
      .where('state', 'in', ['finance', 'registrar'])
      .execute();
    if (!type) throw paperworkProblem('document-type-not-found');
    if (type.question && !asked.details) throw paperworkProblem('document-details-needed', { question: type.question });
    if (open.length >= MOST_OPEN) throw paperworkProblem('too-many-document-requests', { limit: MOST_OPEN });

    const { name, generates, question, fee } = type;
    const row: RequestRow = {
      ...{
        ...asked,
        id: newId(),
        siteId: actor.site.id,
        personId: actor.id,
        name,
        generates,
        question,
        chargeId: null,
      },
      ...{ fee: fee * asked.copies, state: fee > 0 ? 'finance' : 'registrar' },
    };

    await db.insertInto('documentRequests').values(row).execute();
    await arrive(context, actor, row, row.state, '');

    return { id: row.id };
  });
}

/** Returns the id of the charge. Where fees are kept elsewhere, there is none. */
async function charge(
  context: Context,
  actor: Actor,
  { id, personId, fee, name }: RequestRow,
  isPaid: boolean,
): Promise<string | null> {
  if ((await settingsAt(context, actor.site.id)).areasOff.includes('fees')) return null;

  const line = {
    personIds: [personId],
    amount: fee,
    day: todayAt(context, actor),
    description: name,
    reference: '',
    instalments: 1,
    approved: true,
  };
  const [chargeId = null] = await recordLines(context, actor, { ...line, kind: 'charge', id: derivedId(id, 'charge') });
  if (isPaid) await recordLines(context, actor, { ...line, kind: 'payment', id: derivedId(id, 'payment') });

  return chargeId;
}

/** One that ends without a document takes its charge back. Declining one that was issued makes its code void. */
export function takeStep(context: Context, actor: Actor, id: string, { state, comment, isPaid }: Step): Promise<void> {
  return transaction(context, async (context) => {
    const { db } = context;
    const row = await requestInReach(context, actor, id);
    if (!nextStates(actor, row).includes(state)) throw paperworkProblem('document-step-taken');
    if (state === 'declined' && !comment) throw paperworkProblem('document-reason-needed');

    const chargeId = state === 'registrar' ? await charge(context, actor, row, isPaid) : row.chargeId;
    if (state === 'ready') await issueDocument(context, actor, row);

    if (state === 'declined' || state === 'withdrawn') {
      await db.deleteFrom('issuedDocuments').where('requestId', '=', id).execute();
      if (chargeId && row.state !== 'collected') await reverseLine(context, actor, chargeId, row.name);
    }

    await db.updateTable('documentRequests').set({ state, chargeId }).where('id', '=', id).execute();
    await arrive(context, actor, row, state, comment);
  });
}
