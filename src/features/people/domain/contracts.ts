import { z } from 'zod';
import { ADMINISTRATORS, ROLES, STAFF, SUPERVISORS } from '#core/actor';
import type { Contracts } from '#core/contract';
import { done, id, idParams, line, password } from '#core/fields';
import { LANGUAGES } from '#core/languages';
import { PICTURE_TYPES } from '#core/picture';
import { MOST_GUARDIANS, PEOPLE_PER_PAGE, PHOTO_LIMIT } from './limits';
import { readPhone } from './phone';

/** Enough to show someone in a list. */
export const listedPerson = z.object({
  id: z.string(),
  externalId: z.string().nullable(),
  name: z.string(),
  givenName: z.string(),
  familyName: z.string(),
  photoId: z.string().nullable(),
});
export type ListedPerson = z.infer<typeof listedPerson>;

export const person = listedPerson.extend({
  email: z.string().nullable(),
  phone: z.string().nullable(),
  username: z.string().nullable(),
  roles: z.array(z.enum(ROLES)),
  language: z.enum(LANGUAGES).nullable(),
  archived: z.boolean(),
  hasAccount: z.boolean(),
  barred: z.enum(['suspended', 'deactivated']).nullable().describe('Why they cannot sign in.'),
  erased: z.boolean(),
});
export type Person = z.infer<typeof person>;

const optionalLine = (maxLength: number): z.ZodType<string | null, string | null | undefined> =>
  line(maxLength)
    .nullish()
    .transform((text) => text || null);

export const personDetails = z.object({
  givenName: line(120),
  familyName: line(120),
  externalId: optionalLine(120),
  email: optionalLine(254).refine((email) => !email || /^[^\s@]+@[^\s@]+$/.test(email), 'expected an e-mail address'),
  phone: optionalLine(40)
    .refine((phone) => !phone || readPhone(phone), 'expected a phone number')
    .transform((phone) => phone && (readPhone(phone) ?? null))
    .optional()
    .describe('Left out, it stays as it is.'),
  username: optionalLine(120),
});
export type PersonDetails = z.infer<typeof personDetails>;

const roles = z.array(z.enum(ROLES)).min(1, 'a person needs at least one role');

const forAdministrators = password.optional().describe("The caller's own, where it makes or unmakes an administrator.");

const peopleFilter = z.object({
  search: line(200).optional(),
  role: z.enum(ROLES).optional(),
  archived: z.stringbool().optional(),
  barred: z.stringbool().optional(),
  page: z.coerce.number().int().min(1).max(1_000_000).optional(),
});
export type PeopleFilter = z.infer<typeof peopleFilter>;

/** All that is told of someone who writes where others read. */
export const shownPerson = z.object({ id: z.string(), name: z.string() });
export type ShownPerson = z.infer<typeof shownPerson>;

export const peopleContracts = {
  'GET /people': {
    summary: `List the people of the site, ${PEOPLE_PER_PAGE} to a page`,
    access: ADMINISTRATORS,
    query: peopleFilter,
    response: z.object({ people: z.array(person), total: z.number() }),
  },
  'GET /directory': {
    summary: 'Find someone to add to a class, by name or id',
    access: [...STAFF, 'finance', 'registrar'],
    query: peopleFilter.pick({ search: true, role: true }),
    response: z.object({ people: z.array(listedPerson.pick({ id: true, externalId: true, name: true })) }),
  },
  'POST /people': {
    summary: 'Add a person',
    access: ADMINISTRATORS,
    body: personDetails.extend({ roles, password: forAdministrators }),
    response: person,
  },
  'GET /people/:id': {
    summary: 'Read a person',
    access: ROLES,
    params: idParams,
    response: person.extend({ canEdit: z.boolean() }),
  },
  'PUT /people/:id': {
    summary: "Change a person's name and identifiers",
    access: STAFF,
    params: idParams,
    body: personDetails.extend({
      password: password.optional().describe("The caller's own, to change the address of an account."),
    }),
    response: person,
  },
  'PUT /people/:id/roles': {
    summary: "Set a person's roles",
    access: ADMINISTRATORS,
    params: idParams,
    body: z.object({ roles, password: forAdministrators }),
    response: done,
  },
  'PUT /people/:id/archived': {
    summary: 'Archive a person, who then leaves their classes and cannot sign in, or bring them back',
    access: ADMINISTRATORS,
    params: idParams,
    body: z.object({ archived: z.boolean(), password: forAdministrators }),
    response: done,
  },
  'GET /people/:id/photo': {
    summary: "Download a person's photo",
    access: ROLES,
    params: idParams,
    response: PICTURE_TYPES,
  },
  'PUT /people/:id/photo': {
    summary: "Set a person's photo (JPEG, PNG or WebP), or your own",
    access: ROLES,
    params: idParams,
    uploadLimit: PHOTO_LIMIT,
    response: z.object({ photoId: z.string() }),
  },
  'DELETE /people/:id/photo': {
    summary: "Remove a person's photo, or your own",
    access: ROLES,
    params: idParams,
    response: done,
  },

  'GET /people/:id/guardians': {
    summary: "List a student's guardians",
    access: STAFF,
    params: idParams,
    response: z.object({
      guardians: z.array(person.pick({ id: true, name: true, email: true, phone: true, hasAccount: true })),
    }),
  },
  'PUT /people/:id/guardians': {
    summary: "Set a student's guardians, among people who have that role",
    access: SUPERVISORS,
    params: idParams,
    body: z.object({ guardianIds: z.array(id).max(MOST_GUARDIANS) }),
    response: done,
  },
  'POST /people/:id/guardians': {
    summary: "Add a new person as a student's guardian",
    access: SUPERVISORS,
    params: idParams,
    body: personDetails,
    response: person,
  },
  'GET /me/children': {
    summary: 'List those whose guardian you are',
    access: ROLES,
    response: z.object({ children: z.array(listedPerson) }),
  },
  'PUT /me/phone': {
    summary: 'Change your phone number',
    access: ROLES,
    body: personDetails.pick({ phone: true }),
    response: done,
  },
  'PUT /me/language': {
    summary: 'Say which language you are notified in',
    access: ROLES,
    background: true,
    body: z.object({ language: z.enum(LANGUAGES) }),
    response: done,
  },
} satisfies Contracts;
