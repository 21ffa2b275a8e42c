import { z } from 'zod';
import { STAFF, SUPERVISORS } from '#core/actor';
import { CSV, named, XLSX } from '#core/answers';
import type { Contracts } from '#core/contract';
import { day, done, id, idParams } from '#core/fields';
import { TABLE_LIMITS } from '#core/table';
import * as shapes from './shapes';

const read = { access: STAFF, area: 'timetable' } as const;
const edit = { access: SUPERVISORS, area: 'timetable' } as const;
const readOne = { ...read, params: idParams };
const editOne = { ...edit, params: idParams };
const upload = { ...editOne, query: shapes.weekOptions, uploadLimit: TABLE_LIMITS.bytes };

export const timetableContracts = {
  'GET /timetable/structure': {
    summary: 'List the school years, study plans and shifts',
    ...read,
    response: shapes.structure,
  },
  'POST /school-years': {
    summary: 'Add a school year',
    ...edit,
    body: shapes.yearDetails,
    response: shapes.schoolYear,
  },
  'PUT /school-years/:id': {
    summary: 'Change a school year',
    ...editOne,
    body: shapes.yearDetails,
    response: shapes.schoolYear,
  },
  'DELETE /school-years/:id': { summary: 'Remove a school year that has no home groups', ...editOne, response: done },
  'POST /study-plans': { summary: 'Add a study plan', ...edit, body: shapes.planDetails, response: shapes.studyPlan },
  'PUT /study-plans/:id': {
    summary: 'Rename or archive a study plan',
    ...editOne,
    body: shapes.planDetails,
    response: shapes.studyPlan,
  },
  'POST /shifts': {
    summary: 'Add a shift with its periods',
    ...edit,
    body: shapes.shiftDetails,
    response: shapes.shift,
  },
  'PUT /shifts/:id': {
    summary: 'Change or archive a shift, and set its periods',
    ...editOne,
    body: shapes.shiftDetails,
    response: shapes.shift,
  },

  'GET /school-years/:id/home-groups': {
    summary: "List a year's home groups and clashes",
    ...readOne,
    response: shapes.yearOverview,
  },
  'POST /school-years/:id/home-groups': {
    summary: 'Add a home group',
    ...editOne,
    body: shapes.homeGroupDetails,
    response: shapes.homeGroup,
  },
  'GET /home-groups/:id': {
    summary: 'Read a home group with its classes and grid',
    ...readOne,
    response: shapes.homeGroupOverview,
  },
  'PUT /home-groups/:id': { summary: 'Change a home group', ...editOne, body: shapes.homeGroupDetails, response: done },
  'DELETE /home-groups/:id': {
    summary: 'Remove a home group that has no classes and no members',
    ...editOne,
    response: done,
  },

  'GET /home-groups/:id/members': {
    summary: "List everyone who is or was in a home group, with one day's list numbers",
    ...editOne,
    query: z.object({ day: day.optional().describe('Without it, the day of its year that is nearest to today.') }),
    response: shapes.memberList,
  },
  'POST /home-groups/:id/members': {
    summary: 'Put people in a home group and its classes, moving them from any other',
    ...editOne,
    body: shapes.newMembers,
    response: z.object({ added: z.number(), moved: z.number().describe('Those of them who came from another group.') }),
  },
  'POST /home-groups/:id/leavers': {
    summary: 'End memberships of a home group and of its classes',
    ...editOne,
    body: z.object({ personIds: shapes.personIds, lastDay: day.optional().describe('Without it, today.') }),
    response: done,
  },

  'POST /home-groups/:id/classes': {
    summary: 'Create a class for a home group',
    ...editOne,
    body: shapes.newSharedClass,
    response: named,
  },
  'GET /timetable/unattached-classes': {
    summary: 'List the current classes that belong to no home group',
    ...edit,
    response: z.object({ classes: z.array(named.extend({ code: z.string() })) }),
  },
  'PUT /timetable/classes/:id': {
    summary: 'Attach a class to a home group, whose members join it',
    ...editOne,
    body: z.object({ homeGroupId: id }),
    response: done,
  },
  'DELETE /timetable/classes/:id': {
    summary: 'Take a class out of its home group and off the grid; its members stay',
    ...editOne,
    response: done,
  },

  'POST /timetable-slots': {
    summary: 'Put a lesson on the grid',
    ...edit,
    body: shapes.slotDetails,
    response: shapes.slot,
  },
  'PUT /timetable-slots/:id': {
    summary: 'Change or move a lesson',
    ...editOne,
    body: shapes.slotDetails,
    response: shapes.slot,
  },
  'DELETE /timetable-slots/:id': { summary: 'Take a lesson off the grid', ...editOne, response: done },

  'POST /school-years/:id/timetable': {
    summary: 'Import the weekly timetable from a spreadsheet',
    ...upload,
    response: shapes.weekResult,
  },
  'POST /school-years/:id/timetable/preview': {
    summary: 'Show how a timetable is read and what importing it would do',
    ...upload,
    response: shapes.weekPreview,
  },
  'GET /school-years/:id/timetable': {
    summary: 'Download the weekly timetable, laid out as the import reads it',
    ...editOne,
    query: shapes.weekExport,
    response: [XLSX, CSV],
  },
  'POST /school-years/:id/sessions': {
    summary: 'Bring the sessions into line with the grids, from a day to the end of the year',
    ...editOne,
    query: shapes.dryRunQuery,
    body: shapes.generation,
    response: shapes.sessionCounts,
  },
  'POST /school-years/:id/rollover': {
    summary: 'Start the next year as a copy of this one, and close this one',
    ...editOne,
    query: shapes.dryRunQuery,
    body: shapes.rollover,
    response: shapes.rolloverResult,
  },
} satisfies Contracts;
