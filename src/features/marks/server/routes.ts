import { implement, type Route } from '#platform/server/routes';
import { markContracts } from '../domain';
import type { OpenDoor } from './door';
import { readEvidencePhoto } from './evidence';
import { recordEntries, recordMarks } from './record';
import { rollRulesAt, saveRollRules } from './roll-rules';

export function markRoutes(openDoor: OpenDoor): Route[] {
  return implement('Marks', markContracts, {
    'GET /roll-rules': ({ context, actor }) => rollRulesAt(context, actor.site.id),
    'PUT /roll-rules': ({ context, actor, body }) => saveRollRules(context, actor, body),
    'POST /marks': async ({ context, actor, body }) => ({ results: await recordMarks(context, actor, body.marks) }),
    'POST /entries': async ({ context, actor, body }) => ({
      results: await recordEntries(context, actor, body.entries, openDoor),
    }),
    'GET /entries/:id/photo': ({ context, actor, params }) => readEvidencePhoto(context, actor, params.id),
  });
}
