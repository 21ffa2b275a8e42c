import { joiningTopic, managedClassIds } from '#features/classes/server';
import { topicsFor } from '#features/marks/server';
import { eventStream, implement, type Route } from '#platform/server/routes';
import { syncContracts } from '../domain';
import { applyChanges } from './apply-changes';
import { classesInView, coveredClasses } from './carried-classes';
import { copySession, readUpdate } from './update';

export const syncRoutes: Route[] = implement('Devices', syncContracts, {
  'POST /sync': ({ context, actor, body }) => readUpdate(context, actor, body.cursors, body.blockListVersion),
  'POST /changes': async ({ context, actor, body }) => ({ results: await applyChanges(context, actor, body.changes) }),
  'GET /sessions/:id': ({ context, actor, params }) => copySession(context, actor, params.id),
  async 'GET /live'({ context, actor, query }) {
    const ids = (await classesInView(context, actor, query.classes)).map((row) => row.id);
    const managed = await managedClassIds(context, actor, ids);

    const covered = [...(await coveredClasses(context, actor)).keys()];

    const topics = [...ids, ...covered].flatMap((id) => topicsFor(actor, id, managed.has(id) || covered.includes(id)));

    return eventStream(context, [...topics, joiningTopic(actor.id)]);
  },
});
