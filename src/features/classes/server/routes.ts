import { implement, type Route } from '#platform/server/routes';
import { classContracts } from '../domain';
import { classRulesAt, mayCreateClass, saveClassRules } from './class-rules';
import { createCourse, listCourses, updateCourse } from './courses';
import { createClass, updateClass } from './edit-classes';
import { enrol, enrolNewPerson, setEnrolmentDays } from './enrolments';
import { createGroup, moveToGroup, updateGroup } from './groups';
import { listMembers } from './members';
import { listClasses, readClass } from './read-classes';

export const classRoutes: Route[] = implement('Classes', classContracts, {
  'GET /courses': async ({ context, actor }) => ({ courses: await listCourses(context, actor) }),
  'POST /courses': ({ context, actor, body }) => createCourse(context, actor, body),
  'PATCH /courses/:id': ({ context, actor, params, body }) => updateCourse(context, actor, params.id, body),

  'GET /classes': async ({ context, actor, query }) => ({
    classes: await listClasses(context, actor, query.archived),
    canCreate: await mayCreateClass(context, actor),
  }),
  'GET /class-rules': ({ context, actor }) => classRulesAt(context, actor.site.id),
  'PUT /class-rules': ({ context, actor, body }) => saveClassRules(context, actor, body),
  'POST /classes': ({ context, actor, body }) => createClass(context, actor, body),
  'GET /classes/:id': ({ context, actor, params }) => readClass(context, actor, params.id),
  'PATCH /classes/:id': ({ context, actor, params, body }) => updateClass(context, actor, params.id, body),

  'POST /classes/:id/groups': ({ context, actor, params, body }) => createGroup(context, actor, params.id, body.name),
  'PATCH /groups/:id': ({ context, actor, params, body }) => updateGroup(context, actor, params.id, body),
  'POST /classes/:id/group-moves': ({ context, actor, params, body }) => moveToGroup(context, actor, params.id, body),

  'GET /classes/:id/members': async ({ context, actor, params }) => ({
    members: await listMembers(context, actor, params.id),
  }),
  'POST /classes/:id/members': ({ context, actor, params, body }) => enrolNewPerson(context, actor, params.id, body),
  'POST /classes/:id/enrolments': ({ context, actor, params, body }) => enrol(context, actor, params.id, body),
  'PUT /enrolments/:id': ({ context, actor, params, body }) => setEnrolmentDays(context, actor, params.id, body),
});
