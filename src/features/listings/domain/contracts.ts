import { z } from 'zod';
import type { Contracts } from '#core/contract';
import { email, line, paragraphs, requiredLine, siteQuery } from '#core/fields';
import { editing, reading, webAddress } from '#features/guide/domain';
import { LISTING_KINDS } from './kinds';

const listingDetails = z.object({
  kind: z.enum(LISTING_KINDS).describe('Those of `emergency` are public.'),
  name: requiredLine(200),
  phone: line(40).regex(/^(\+?[ ().,*#-]*\d[\d ().,*#-]*)?$/, 'expected a telephone number'),
  email: email.or(z.literal('')),
  url: webAddress,
  room: line(120).describe('It links to the map.'),
  hours: paragraphs(500),
  description: paragraphs(2000),
});
export type ListingDetails = z.infer<typeof listingDetails>;

const listing = listingDetails.extend({ id: z.string() });
export type Listing = z.infer<typeof listing>;

const listings = z.object({ listings: z.array(listing) });

export const listingContracts = {
  'GET /listings': { ...reading, summary: "Read the campus's directory", response: listings },
  'GET /emergency-numbers': {
    summary: "Read a site's emergency numbers",
    access: 'public',
    query: siteQuery,
    response: listings,
  },
  'PUT /listings/:id': { ...editing, summary: 'Add or edit an entry of the directory', body: listingDetails },
  'DELETE /listings/:id': { ...editing, summary: 'Remove an entry of the directory' },
} satisfies Contracts;
