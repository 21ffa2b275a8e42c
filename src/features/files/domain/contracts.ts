import { z } from 'zod';
import { ADMINISTRATORS, ROLES } from '#core/actor';
import type { Contracts } from '#core/contract';
import { done, id, idParams, requiredLine } from '#core/fields';
import { MOST_FILES, PART_BYTES } from './limits';

export const storedFile = z.object({ id: z.string(), name: z.string(), size: z.number() });
export type StoredFile = z.infer<typeof storedFile>;

export const fileIds = z.array(id).max(MOST_FILES).default([]).describe('From `POST /files`.');

const fileLimits = z.object({
  fileMegabytes: z.int().min(1).max(2000),
  studentMegabytes: z.int().min(0).max(1_000_000),
  staffMegabytes: z.int().min(0).max(1_000_000),
});
export type FileLimits = z.infer<typeof fileLimits>;

export const fileContracts = {
  'POST /files': {
    summary: 'Begin an upload. A file that nothing names within a day is deleted',
    access: ROLES,
    body: z.object({ name: requiredLine(200), size: z.int().min(0) }),
    response: storedFile,
  },
  'PUT /files/:id': {
    summary: `Send the next part of a file, from 0. All but the last have ${PART_BYTES} bytes. A repeat changes nothing`,
    access: ROLES,
    params: idParams,
    query: z.object({ part: z.coerce.number().int().min(0).default(0) }),
    uploadLimit: PART_BYTES,
    response: done,
  },
  'DELETE /files/:id': {
    summary: 'Give up an upload that nothing names',
    access: ROLES,
    params: idParams,
    response: done,
  },
  'GET /files/:id': {
    summary: 'Download a file, if you may see what it belongs to',
    access: ROLES,
    params: idParams,
    response: ['application/octet-stream'],
  },
  'GET /file-limits': {
    summary: "Read the site's limits on files, and how much of yours you have used",
    access: ROLES,
    response: fileLimits.extend({ usedBytes: z.number(), quotaBytes: z.number() }),
  },
  'PUT /file-limits': {
    summary: 'Set the largest file, and how much each person may keep',
    access: ADMINISTRATORS,
    body: fileLimits,
    response: done,
  },
} satisfies Contracts;
