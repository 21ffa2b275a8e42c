import type { Actor } from '#core/actor';
import { ADMINISTRATORS, requirePerson, requireRole, STAFF } from '#core/actor';
import { Problem } from '#core/problem';
import { confirmGraveStep } from '#features/accounts/server';
import { sealSecret, tryToOpenSecret } from '#features/connections/server';
import type { Context } from '#platform/server/context';
import { transaction } from '#platform/server/context';
import { upsert } from '#platform/server/database';
import type { IliasServer, IliasState } from '../domain';
import { iliasProblem } from '../domain';
import { callIlias, checkWsdl } from './soap';

/** Calls ILIAS as someone who has signed in to it. */
export interface Tutor {
  userId: number;
  call(name: Parameters<typeof callIlias>[1], parameters?: Record<string, string | number>): Promise<string>;
}

const labelOf = ({ id }: Actor): string => `ilias ${id}`;

export async function readState({ db }: Context, actor: Actor): Promise<IliasState> {
  requireRole(actor, STAFF);
  const server = await db
    .selectFrom('iliasServers')
    .select(['url', 'client'])
    .where('siteId', '=', actor.site.id)
    .executeTakeFirst();
  const login = await db
    .selectFrom('iliasLogins')
    .select('username')
    .where('personId', '=', actor.id)
    .executeTakeFirst();

  return { server: server ?? null, username: login?.username ?? null };
}

async function requireServer(context: Context, actor: Actor): Promise<IliasServer> {
  return (await readState(context, actor)).server ?? Promise.reject(iliasProblem('ilias-not-set-up'));
}

/** Whoever controls it gets tutors' passwords. A session of one server is never shown to another. */
export async function saveServer(
  context: Context,
  actor: Actor,
  server: (IliasServer & { password?: string }) | null,
): Promise<void> {
  requireRole(actor, ADMINISTRATORS);
  if (server) await confirmGraveStep(context, actor, server.password);
  const siteId = actor.site.id;

  return transaction(context, async ({ db }) => {
    for (const table of ['iliasLogins', 'iliasServers'] as const)
      await db.deleteFrom(table).where('siteId', '=', siteId).execute();
    if (server)
      await db.insertInto('iliasServers').values({ siteId, url: server.url, client: server.client }).execute();
  });
}

export async function testServer(context: Context, actor: Actor): Promise<void> {
  requireRole(actor, ADMINISTRATORS);
  await checkWsdl(await requireServer(context, actor));
}

/** `login` works even where SOAP is switched off, which only the call after it shows. */
export async function signInToIlias(
  context: Context,
  actor: Actor,
  { username, password }: { username: string; password: string },
): Promise<void> {
  requirePerson(actor);
  const server = await requireServer(context, actor);
  const sid = await callIlias(server, 'login', { client: server.client, username, password });
  const userId = await callIlias(server, 'getUserIdBySid', { sid });
  if (!/^[1-9]\d*$/.test(userId)) throw iliasProblem('ilias-not-soap', { cause: 'getUserIdBySid' });

  const row = {
    personId: actor.id,
    siteId: actor.site.id,
    username,
    userId,
    sid: await sealSecret(context, sid, labelOf(actor)),
  };
  await upsert(context.db, 'iliasLogins', 'personId', row);
}

async function forgetLogin({ db }: Context, actor: Actor): Promise<void> {
  await db.deleteFrom('iliasLogins').where('personId', '=', actor.id).execute();
}

export async function tutorOf(context: Context, actor: Actor): Promise<Tutor> {
  const server = await requireServer(context, actor);
  const login = await context.db
    .selectFrom('iliasLogins')
    .selectAll()
    .where('personId', '=', actor.id)
    .executeTakeFirst();
  const sid = login && (await tryToOpenSecret(context, login.sid, labelOf(actor)));
  if (!login || !sid) throw iliasProblem('ilias-sign-in');

  return {
    userId: Number(login.userId),
    call: (name, parameters) =>
      callIlias(server, name, { sid, ...parameters }).catch(async (error) => {
        if (error instanceof Problem && error.code === 'ilias-sign-in') await forgetLogin(context, actor);
        throw error;
      }),
  };
}

/** Where ILIAS can't be told, its session ends by itself. */
export async function signOutOfIlias(context: Context, actor: Actor): Promise<void> {
  await tutorOf(context, actor)
    .then(({ call }) => call('logout'))
    .catch((error) => error instanceof Problem || Promise.reject(error));
  await forgetLogin(context, actor);
}
