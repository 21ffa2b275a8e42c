import { implement, type Route } from '#platform/server/routes';
import { visitContracts } from '../domain';
import { boardForPupil, boardForStaff } from './leaderboard';
import { exportLinkedData } from './linked-data';
import { printOwnCertificate, rateEvent, readPass, signUp } from './pupil';

export const visitRoutes: Route[] = implement('Passes', visitContracts, {
  'POST /pass': ({ context, body }) => readPass(context, body.code),
  'POST /pass/leaderboard': ({ context, body }) => boardForPupil(context, body.code, body),
  'PUT /pass/sign-up': ({ context, body }) => signUp(context, body.code, body.eventId, body.isSignedUp),
  'PUT /pass/rating': ({ context, body }) => rateEvent(context, body.code, body.eventId, body.stars),
  'POST /pass/certificate': ({ context, body, origin }) => printOwnCertificate(context, body, origin()),
  'GET /programmes/:id/leaderboard': ({ context, actor, params, query }) =>
    boardForStaff(context, actor, params.id, query),
  'GET /linked-data': ({ context, actor }) => exportLinkedData(context, actor),
});
