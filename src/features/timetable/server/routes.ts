import { implement, type Route } from '#platform/server/routes';
import { timetableContracts } from '../domain';
import { exportWeek } from './export-week';
import { generateSessions } from './generate';
import { createHomeGroup, removeHomeGroup, updateHomeGroup } from './home-groups';
import { importWeek, previewWeek } from './import-week';
import { addMembers, listMembers, removeMembers } from './members';
import { readHomeGroup, readYearOverview } from './overviews';
import { type CopySettings, rollOver } from './rollover';
import { attachClass, createSharedClass, detachClass, unattachedClasses } from './shared-classes';
import { removeSlot, saveSlot } from './slots';
import { readStructure, savePlan, saveShift } from './structure';
import { removeYear, saveYear } from './years';

export function timetableRoutes(copySettings: CopySettings): Route[] {
  return implement('Timetable', timetableContracts, {
    'GET /timetable/structure': ({ context, actor }) => readStructure(context, actor),
    'POST /school-years': ({ context, actor, body }) => saveYear(context, actor, body),
    'PUT /school-years/:id': ({ context, actor, params, body }) => saveYear(context, actor, body, params.id),
    'DELETE /school-years/:id': ({ context, actor, params }) => removeYear(context, actor, params.id),
    'POST /study-plans': ({ context, actor, body }) => savePlan(context, actor, body),
    'PUT /study-plans/:id': ({ context, actor, params, body }) => savePlan(context, actor, body, params.id),
    'POST /shifts': ({ context, actor, body }) => saveShift(context, actor, body),
    'PUT /shifts/:id': ({ context, actor, params, body }) => saveShift(context, actor, body, params.id),

    'GET /school-years/:id/home-groups': ({ context, actor, params }) => readYearOverview(context, actor, params.id),
    'POST /school-years/:id/home-groups': ({ context, actor, params, body }) =>
      createHomeGroup(context, actor, params.id, body),
    'GET /home-groups/:id': ({ context, actor, params }) => readHomeGroup(context, actor, params.id),
    'PUT /home-groups/:id': ({ context, actor, params, body }) => updateHomeGroup(context, actor, params.id, body),
    'DELETE /home-groups/:id': ({ context, actor, params }) => removeHomeGroup(context, actor, params.id),

    'GET /home-groups/:id/members': ({ context, actor, params, query }) =>
      listMembers(context, actor, params.id, query.day),
    'POST /home-groups/:id/members': ({ context, actor, params, body }) => addMembers(context, actor, params.id, body),
    'POST /home-groups/:id/leavers': ({ context, actor, params, body }) =>
      removeMembers(context, actor, params.id, body),

    'POST /home-groups/:id/classes': ({ context, actor, params, body }) =>
      createSharedClass(context, actor, params.id, body),
    'GET /timetable/unattached-classes': async ({ context, actor }) => ({
      classes: await unattachedClasses(context, actor),
    }),
    'PUT /timetable/classes/:id': ({ context, actor, params, body }) =>
      attachClass(context, actor, body.homeGroupId, params.id),
    'DELETE /timetable/classes/:id': ({ context, actor, params }) => detachClass(context, actor, params.id),

    'POST /timetable-slots': ({ context, actor, body }) => saveSlot(context, actor, body),
    'PUT /timetable-slots/:id': ({ context, actor, params, body }) => saveSlot(context, actor, body, params.id),
    'DELETE /timetable-slots/:id': ({ context, actor, params }) => removeSlot(context, actor, params.id),

    'POST /school-years/:id/timetable': ({ context, actor, params, query, body }) =>
      importWeek(context, actor, params.id, body, query),
    'POST /school-years/:id/timetable/preview': ({ context, actor, params, query, body }) =>
      previewWeek(context, actor, params.id, body, query),
    'GET /school-years/:id/timetable': ({ context, actor, params, query }) =>
      exportWeek(context, actor, params.id, query),
    'POST /school-years/:id/sessions': ({ context, actor, params, query, body }) =>
      generateSessions(context, actor, params.id, { ...body, ...query }),
    'POST /school-years/:id/rollover': ({ context, actor, params, query, body }) =>
      rollOver(context, actor, params.id, { ...body, ...query }, copySettings),
  });
}
