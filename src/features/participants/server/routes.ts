import { implement, type Route } from '#platform/server/routes';
import { participantContracts } from '../domain';
import { findParticipant, forgetParticipant } from './forget';
import { readService, removeService, saveService } from './identity-service';
import { testService } from './look-up';
import { documentSettingsAt, saveDocumentSettings } from './settings';

export const participantRoutes: Route[] = implement('Participants', participantContracts, {
  'GET /document-settings': ({ context, actor }) => documentSettingsAt(context, actor.site.id),
  'PUT /document-settings': ({ context, actor, body }) => saveDocumentSettings(context, actor, body),
  'GET /identity-service': ({ context, actor }) => readService(context, actor),
  'PUT /identity-service': ({ context, actor, body }) => saveService(context, actor, body),
  'DELETE /identity-service': ({ context, actor }) => removeService(context, actor),
  'POST /identity-service/test': ({ context, actor, body }) => testService(context, actor, body.service, body.document),
  'POST /participants/find': ({ context, actor, body }) => findParticipant(context, actor, body),
  'POST /participants/:id/forget': ({ context, actor, params, body }) =>
    forgetParticipant(context, actor, params.id, body),
});
