import { z } from 'zod';
import { SCHOLARS } from '#core/actor';
import { pageOf } from '#core/answers';
import type { Contracts } from '#core/contract';
import { created, done, id, idParams, line, offsetQuery, paragraphs, removal } from '#core/fields';
import { fileIds, storedFile } from '#features/files/domain';
import { shownPerson } from '#features/people/domain';

const postDetails = z.object({
  week: z
    .int()
    .min(1)
    .max(60)
    .nullable()
    .default(null)
    .describe('Makes it a lecture of that week, which only teachers add.'),
  title: line(200).default(''),
  text: paragraphs(10_000),
  fileIds,
});
export type PostDetails = z.infer<typeof postDetails>;

const written = z.object({ id: z.string(), author: shownPerson, text: z.string(), createdAt: z.string() });
export type Comment = z.infer<typeof written>;

const post = written.extend({
  week: z.number().nullable(),
  title: z.string(),
  isEdited: z.boolean(),
  files: z.array(storedFile),
  commentCount: z.number(),
});
export type Post = z.infer<typeof post>;

const classroom = z.object({
  id: z.string(),
  name: z.string(),
  canManage: z.boolean(),
  archived: z.boolean(),
  threads: z
    .array(z.object({ student: shownPerson, lastAt: z.string().nullable(), awaitsTeacher: z.boolean() }))
    .describe('Whose private comments you may read: a student their own, and a teacher of the class all.'),
});
export type Classroom = z.infer<typeof classroom>;

const inClassroom = { access: SCHOLARS, area: 'classroom', params: idParams } as const;
const commentText = z.object({ text: paragraphs(4000).min(1, 'it is empty') });
const comments = pageOf(written);
const earlier = z.object({ before: id.optional() });

export const classroomContracts = {
  'GET /classes/:id/classroom': {
    ...inClassroom,
    summary: 'Open the classroom of a class that you are in',
    response: classroom,
  },
  'GET /classes/:id/posts': {
    ...inClassroom,
    summary: "Read a class's stream, latest first, or its lectures by week",
    query: offsetQuery.extend({ lectures: z.stringbool().optional() }),
    response: pageOf(post),
  },
  'POST /classes/:id/posts': { ...inClassroom, summary: 'Post to a class', body: postDetails, response: created },
  'PUT /posts/:id': { ...inClassroom, summary: 'Edit a post of your own', body: postDetails, response: done },
  'PUT /posts/:id/removed': {
    ...inClassroom,
    summary: 'Remove a post, or within a day bring it back',
    body: removal,
    response: done,
  },
  'GET /posts/:id/comments': {
    ...inClassroom,
    summary: "Read a post's comments, latest first",
    query: earlier,
    response: comments,
  },
  'POST /posts/:id/comments': { ...inClassroom, summary: 'Comment on a post', body: commentText, response: created },
  'PUT /comments/:id/removed': {
    ...inClassroom,
    summary: 'Remove a comment, or within a day bring it back',
    body: removal,
    response: done,
  },
  'GET /classes/:id/private-comments': {
    ...inClassroom,
    summary: "Read what a student and the class's teachers wrote to each other, latest first",
    query: earlier.extend({ studentId: id }),
    response: comments,
  },
  'POST /classes/:id/private-comments': {
    ...inClassroom,
    summary: 'Write to the teachers as a student, or to one student as a teacher',
    body: commentText.extend({ studentId: id }),
    response: created,
  },
} satisfies Contracts;
