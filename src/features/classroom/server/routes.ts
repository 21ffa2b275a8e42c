import { implement, type Route } from '#platform/server/routes';
import { classroomContracts } from '../domain';
import {
  commentOnPost,
  commentPrivately,
  listPostComments,
  listPrivateComments,
  readClassroom,
  removeComment,
} from './comments';
import { addPost, editPost, listPosts, removePost } from './posts';

export const classroomRoutes: Route[] = implement('Classroom', classroomContracts, {
  'GET /classes/:id/classroom': ({ context, actor, params }) => readClassroom(context, actor, params.id),
  'GET /classes/:id/posts': ({ context, actor, params, query }) => listPosts(context, actor, params.id, query),
  'POST /classes/:id/posts': ({ context, actor, params, body }) => addPost(context, actor, params.id, body),
  'PUT /posts/:id': ({ context, actor, params, body }) => editPost(context, actor, params.id, body),
  'PUT /posts/:id/removed': ({ context, actor, params, body }) => removePost(context, actor, params.id, body.removed),
  'GET /posts/:id/comments': ({ context, actor, params, query }) =>
    listPostComments(context, actor, params.id, query.before),
  'POST /posts/:id/comments': ({ context, actor, params, body }) => commentOnPost(context, actor, params.id, body.text),
  'PUT /comments/:id/removed': ({ context, actor, params, body }) =>
    removeComment(context, actor, params.id, body.removed),
  'GET /classes/:id/private-comments': ({ context, actor, params, query }) =>
    listPrivateComments(context, actor, params.id, query),
  'POST /classes/:id/private-comments': ({ context, actor, params, body }) =>
    commentPrivately(context, actor, params.id, body),
});
