import { z } from 'zod';
import { ADMINISTRATORS, REGISTRARS, ROLES } from '#core/actor';
import { AREAS } from '#core/areas';
import type { Contracts } from '#core/contract';
import { day, done, idParams, requiredLine, siteQuery, zone } from '#core/fields';
import { LANGUAGES } from '#core/languages';
import { PICTURE_TYPES } from '#core/picture';
import { PURPOSES } from '#core/purposes';

export const site = z.object({ id: z.string(), name: z.string(), zone: z.string() });
export type Site = z.infer<typeof site>;

export const siteDetails = z.object({ name: requiredLine(120), zone });
export type SiteDetails = z.infer<typeof siteDetails>;

export const siteSettings = z.object({
  language: z.enum(LANGUAGES),
  logoId: z.string().nullable(),
  purpose: z.enum(PURPOSES),
  areasOff: z.array(z.enum(AREAS)).max(100),
  showsFirstSteps: z.boolean(),
});

const siteChoices = siteSettings.pick({ language: true, areasOff: true, purpose: true }).partial({ purpose: true });
export type SiteChoices = z.infer<typeof siteChoices>;

const termDetails = z.object({ name: requiredLine(80), firstDay: day, lastDay: day });
export type TermDetails = z.infer<typeof termDetails>;

const term = termDetails.extend({ id: z.string() });
export type Term = z.infer<typeof term>;

export const siteContracts = {
  'GET /sites': {
    summary: "List the installation's sites, in the order of their founding",
    access: 'public',
    response: z.object({ sites: z.array(site) }),
  },
  'GET /site': { summary: 'Read the site', access: ROLES, response: site },
  'PUT /site': {
    summary: 'Rename the site or change its time zone; existing sessions keep theirs',
    access: ADMINISTRATORS,
    body: siteDetails,
    response: site,
  },
  'GET /site/front': {
    summary: 'Read what the sign-in screen shows of the site',
    access: 'public',
    query: siteQuery,
    response: siteSettings.extend({ name: z.string() }),
  },
  'PUT /site/settings': {
    summary: "Set the site's language and purpose, and the areas that are switched off",
    access: ADMINISTRATORS,
    body: siteChoices,
    response: done,
  },
  'PUT /site/logo': {
    summary: "Set the site's logo (JPEG, PNG or WebP)",
    access: ADMINISTRATORS,
    uploadLimit: 2 ** 20,
    response: done,
  },
  'DELETE /site/logo': { summary: "Remove the site's logo", access: ADMINISTRATORS, response: done },
  'GET /logos/:id': { summary: "Download a site's logo", access: 'public', params: idParams, response: PICTURE_TYPES },
  'GET /terms': { summary: 'List the terms', access: ROLES, response: z.object({ terms: z.array(term) }) },
  'POST /terms': { summary: 'Add a term', access: REGISTRARS, body: termDetails, response: term },
  'PUT /terms/:id': {
    summary: 'Change a term',
    access: REGISTRARS,
    params: idParams,
    body: termDetails,
    response: term,
  },
  'DELETE /terms/:id': { summary: 'Remove a term', access: REGISTRARS, params: idParams, response: done },
} satisfies Contracts;
