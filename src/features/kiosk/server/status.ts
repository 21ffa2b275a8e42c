import { type Actor, STAFF } from '#core/actor';
import { unique } from '#core/collections';
import { earliest } from '#core/time';
import { cardsByKeys, usableCardsOf } from '#features/cards/server';
import { peopleByIds } from '#features/people/server';
import { settingsAt, siteVersion } from '#features/sites/server';
import { readBlockList } from '#features/sync/server';
import { type AuditEvent, audit, by } from '#platform/server/audit';
import { type Context, transaction } from '#platform/server/context';
import type { KioskEvent, KioskReport, KioskStatus, StaffMember } from '../domain';
import { type KioskRow, ownKiosk } from './authenticate';

const ACTION_OF = { 'sign-in': 'kiosk-sign-in', settings: 'kiosk-settings', card: 'card-tapped' };

/** They need no account: a card and a PIN will do. */
async function staffAt(context: Context, actor: Actor): Promise<StaffMember[]> {
  const rows = await context.db
    .selectFrom('roles')
    .innerJoin('people', 'people.id', 'roles.personId')
    .leftJoin('kioskPins', 'kioskPins.personId', 'people.id')
    .select(['id', 'salt', 'hash'])
    .where('role', 'in', STAFF)
    .where('siteId', '=', actor.site.id)
    .where('archivedOn', 'is', null)
    .where('barred', 'is', null)
    .execute();
  const pins = new Map(rows.map(({ id, salt, hash }) => [id, salt && hash ? { salt, hash } : null]));

  return (await peopleByIds(context, actor, [...pins.keys()])).map((person) => ({
    ...person,
    pin: pins.get(person.id) ?? null,
  }));
}

export async function statusOf(
  context: Context,
  actor: Actor,
  row: KioskRow,
  blockListVersion?: string,
): Promise<KioskStatus> {
  const version = await siteVersion(context, actor);
  const staff = await staffAt(context, actor);

  return {
    ...version,
    keyId: row.keyId,
    site: { ...actor.site, ...(await settingsAt(context, actor.site.id)) },
    settings: { ...row, usesCamera: row.usesCamera === 1 },
    exitPin: { salt: row.exitSalt, hash: row.exitHash },
    staff,
    staffCards: await usableCardsOf(context, staff),
    blockList: await readBlockList(context, actor, version, blockListVersion),
    now: context.now(),
  };
}

/** The log names a card's holder and never the card, since it can't be erased. */
async function auditEvents(context: Context, actor: Actor, events: readonly KioskEvent[]): Promise<void> {
  const cards = await cardsByKeys(context, unique(events.flatMap(({ key }) => key ?? [])));
  const now = context.now();

  await audit(
    context,
    events.map(
      ({ kind, at, personId, key, refusal }): AuditEvent => ({
        ...by(actor),
        action: ACTION_OF[kind],
        at: earliest(at, now),
        subjectId: personId ?? cards.get(`${actor.site.id} ${key}`)?.personId,
        refusal,
      }),
    ),
  );
}

export async function reportStatus(context: Context, actor: Actor, report: KioskReport): Promise<KioskStatus> {
  const { version, backlog, clock, events, blockListVersion } = report;
  const lastSyncAt = context.now();

  const row = await transaction(context, async (context) => {
    const row = await ownKiosk(context, actor);
    const fresh = events.filter(({ serial }) => serial > row.lastEvent);
    const lastEvent = Math.max(row.lastEvent, ...fresh.map(({ serial }) => serial));

    await auditEvents(context, actor, fresh);
    await context.db
      .updateTable('kiosks')
      .set({ lastSyncAt, version, backlog, clockOffsetMs: Date.parse(lastSyncAt) - clock, lastEvent })
      .where('id', '=', row.id)
      .execute();

    return row;
  });

  return statusOf(context, actor, row, blockListVersion);
}
