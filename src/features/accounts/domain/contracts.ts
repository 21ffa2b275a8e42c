import { z } from 'zod';
import { ADMINISTRATORS, ROLES, STAFF } from '#core/actor';
import type { Contracts } from '#core/contract';
import { done, id, idParams, line, password, requiredLine } from '#core/fields';
import { LANGUAGES } from '#core/languages';
import { PURPOSES } from '#core/purposes';
import { MOST_INVITED } from '#features/people/domain';
import { site, siteDetails, siteSettings } from '#features/sites/domain';
import { INVITATION_DAYS } from './limits';

const viewer = z.object({
  id: z.string(),
  name: z.string(),
  photoId: z.string().nullable(),
  username: z.string(),
  roles: z.array(z.enum(ROLES)),
  hasPassword: z.boolean(),
  language: z.enum(LANGUAGES).nullable(),
  site,
  settings: siteSettings,
  sites: z
    .array(z.object({ id: z.string(), name: z.string(), personId: z.string() }))
    .describe('Those that this login opens.'),
  runsInstallation: z.boolean(),
  needsTwoStep: z.boolean().optional(),
});

const secret = z.string().max(100);

const signInDetails = z.object({ username: requiredLine(254).toLowerCase(), password });
export type SignInDetails = z.infer<typeof signInDetails>;

const signInAttempt = signInDetails.extend({
  username: signInDetails.shape.username.describe('Or an e-mail address, student number or phone number.'),
  code: z.string().max(100).optional().describe('With two-step sign-in: from the authenticator, or a recovery code.'),
  siteId: z.string().max(100).optional().describe('Whose number or address is meant, should several sites have it.'),
});
export type SignInAttempt = z.infer<typeof signInAttempt>;

const setUpDetails = signInDetails.extend({
  secret,
  givenName: line(120),
  familyName: line(120),
  site: siteDetails,
  purpose: z.enum(PURPOSES).optional().describe('It decides which areas start switched on. Without one, all do.'),
  language: z.enum(LANGUAGES).optional(),
});
export type SetUpDetails = z.infer<typeof setUpDetails>;

export const invitation = z.object({
  personId: z.string(),
  name: z.string(),
  secret: z.string(),
  expiresAt: z.string(),
});
export type Invitation = z.infer<typeof invitation>;

const addedSite = z.object({
  site,
  invitation: invitation.optional().describe('For a caller whose account has no password.'),
});
export type AddedSite = z.infer<typeof addedSite>;

const invitee = z.object({
  name: z.string(),
  siteId: z.string(),
  siteName: z.string(),
  username: z.string(),
  hasAccount: z.boolean(),
  leavesAccount: z
    .boolean()
    .describe('Their account serves other sites too, so accepting gives them a new one for this site.'),
});
export type Invitee = z.infer<typeof invitee>;

export const accountContracts = {
  'GET /set-up': {
    summary: 'Ask whether the first administrator is still to be created',
    access: 'public',
    response: z.object({ pending: z.boolean() }),
  },
  'POST /set-up': {
    summary: 'Create the first administrator and site, with the secret that the server printed, and sign in',
    access: 'public',
    body: setUpDetails,
    response: done,
  },

  'POST /login': { summary: 'Sign in', access: 'public', body: signInAttempt, response: done },
  'DELETE /login': { summary: 'Sign out', access: 'public', response: done },
  'GET /me': {
    summary: 'Read who is signed in',
    access: ROLES,
    beforeTwoStep: true,
    atAnySite: true,
    response: viewer,
  },
  'PUT /me/password': {
    summary: 'Change your password, which ends your other logins',
    access: ROLES,
    body: z.object({ currentPassword: password, password }),
    response: done,
  },

  'POST /password-reset/ask': {
    summary: 'Have a reset link mailed. The answer does not tell whether there is such an account',
    access: 'public',
    body: signInAttempt.pick({ username: true, siteId: true }),
    response: done,
  },
  'POST /password-reset': {
    summary: "Set a new password with a reset link, which ends the account's logins",
    access: 'public',
    body: z.object({ secret, password }),
    response: z.object({ username: z.string() }),
  },
  'POST /me/deactivate': {
    summary: 'Close your account until an administrator opens it again. Your records stay',
    access: ROLES,
    body: z.object({ password }),
    response: done,
  },
  'PUT /people/:id/suspended': {
    summary: 'Keep a person from signing in, or let them in again. They stay on their rolls',
    access: ADMINISTRATORS,
    params: idParams,
    body: z.object({ suspended: z.boolean(), password: password.optional() }),
    response: done,
  },

  'GET /people/:id/account': {
    summary: 'Read whether a person can sign in, and whether you may invite them',
    access: STAFF,
    params: idParams,
    response: z.object({ username: z.string().nullable(), canInvite: z.boolean() }),
  },
  'POST /invitations': {
    summary: `Make one-time invitations, good for ${INVITATION_DAYS} days, which replace these people's earlier ones`,
    access: STAFF,
    body: z.object({
      personIds: z.array(id).min(1).max(MOST_INVITED),
      reset: z
        .boolean()
        .optional()
        .describe('Also for people with an account, to set a new password. Administrators only.'),
      password: password
        .optional()
        .describe("The caller's own, for a reset. Without it, administrators are passed over."),
    }),
    response: z.object({ invitations: z.array(invitation) }),
  },
  'POST /invitations/read': {
    summary: 'Read whom an invitation is for',
    access: 'public',
    body: z.object({ secret }),
    response: invitee,
  },
  'POST /invitations/accept': {
    summary: 'Choose a user name and password with an invitation, and sign in',
    access: 'public',
    body: signInDetails.extend({ secret }),
    response: done,
  },
  'POST /invitations/join': {
    summary:
      "Accept an invitation with an account from another site, and sign in. The account's other logins and passkeys end",
    access: 'public',
    body: signInAttempt.omit({ siteId: true }).extend({ secret }),
    response: done,
  },

  'POST /sites': {
    summary: 'Add a site and become its administrator. Only an administrator of the first site may, and no token',
    access: ADMINISTRATORS,
    body: siteDetails.extend({ password }),
    response: addedSite,
  },
} satisfies Contracts;
