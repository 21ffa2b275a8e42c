import { groupBy } from '#core/collections';
import { Problem } from '#core/problem';
import type { Verdict } from '#features/marks/domain';
import type { Update } from '#features/sync/domain';
import { type AuditEvent, audit, by } from '#platform/server/audit';
import type { AnyCall, Route } from '#platform/server/routes';
import { ACTIONS } from '../domain';

const OPAQUE_ID = /^[\da-f-]{36}$/;
const LONGEST_DETAIL = 2000;

type Happening = Omit<AuditEvent, 'siteId' | 'actorKind'>;
type Fields = Record<string, unknown> | undefined;

function refusedEntries(answer: unknown): Happening[] {
  const refused = (answer as { results: Verdict[] }).results.filter(({ outcome }) => outcome === 'refused');

  return [...groupBy(refused, ({ code }) => code)].map(([refusal, { length }]) => ({
    action: 'entries-refused',
    refusal,
    detail: `count=${length}`,
  }));
}

function downloads(answer: unknown): Happening[] {
  const { length } = (answer as Update).classes.filter(({ snapshot }) => snapshot);

  return length > 0 ? [{ action: 'classes-downloaded', detail: `count=${length}` }] : [];
}

/** A success of these gets no line, or several, by what it says. */
const BY_ANSWER: Record<string, (answer: unknown, call: AnyCall) => Happening[]> = {
  'POST /marks': refusedEntries,
  'POST /entries': refusedEntries,
  'POST /kiosk/entries': refusedEntries,
  'POST /admissions': (answer) => refusedEntries({ results: [(answer as { verdict: Verdict }).verdict] }),
  'POST /sync': downloads,
  'POST /codes/typed': () => [],
  'POST /people/:id/erase': () => [],
  'POST /invitations': (answer, call) =>
    (answer as { invitations: unknown[] }).invitations.map((one) => happeningOf('POST /invitations', call, one)),
};

function happeningOf(action: string, { params, query, body }: AnyCall, answer?: unknown): Happening {
  const given = { ...query, ...(Buffer.isBuffer(body) ? {} : (body as Fields)) };
  const kept = (ACTIONS[action]?.[3] ?? []).filter((field) => given[field] !== undefined);
  const words = kept.map((field) => `${field}=${JSON.stringify(given[field]).replace(/["[\]{}]/g, '')}`);

  // A path can hold any text, and the log must hold none that could be about a person.
  const ids = [(answer as Fields)?.personId, params?.id ?? params?.code, (answer as Fields)?.id];
  const subjectId = ids.find((id): id is string => typeof id === 'string' && OPAQUE_ID.test(id));

  return { action, subjectId, detail: words.join(' ').slice(0, LONGEST_DETAIL) };
}

/** Writes a route's calls to the audit log, those that its command refuses included. */
export function audited(route: Route): Route {
  const { name } = route;
  const byAnswer = BY_ANSWER[name];
  if (!ACTIONS[name] && !byAnswer) return route;

  async function write({ context, actor }: AnyCall, happenings: Happening[]): Promise<void> {
    if (actor && happenings.length > 0)
      await audit(
        context,
        happenings.map((one) => ({ ...by(actor), ...one })),
      );
  }

  // The change is made by now, and a full disk must not pass it off as one that failed.
  const warn = (): void => process.emitWarning(`The audit log lacks a line for ${name}.`);

  async function handle(call: AnyCall): Promise<unknown> {
    if (call.query?.dryRun) return route.handle(call);

    const answer = await route.handle(call).catch(async (error) => {
      if (ACTIONS[name] && error instanceof Problem && error.status < 429)
        await write(call, [{ ...happeningOf(name, call), refusal: error.code }]).catch(warn);

      throw error;
    });

    // An export, though, can still be withheld.
    const written = write(call, byAnswer?.(answer, call) ?? [happeningOf(name, call, answer)]);
    await (name.startsWith('GET') ? written : written.catch(warn));

    return answer;
  }

  return { ...route, handle };
}
