import { implement, type Route } from '#platform/server/routes';
import { kioskContracts } from '../domain';
import { deliverChanges, deliverEntries } from './deliver';
import { rotateKeys } from './keys';
import { editKiosk, enrolKiosk, listKiosks, retireKiosk, revokeKiosk } from './manage';
import { hasPin, removeKioskPin, setKioskPin } from './pins';
import { readPhotoFor, readSessionFor, readSiteData } from './site-data';
import { reportStatus } from './status';

export const kioskRoutes: Route[] = implement('Shared tablets', kioskContracts, {
  'GET /kiosks': async ({ context, actor }) => ({ kiosks: await listKiosks(context, actor) }),
  'POST /kiosks': ({ context, actor, body }) => enrolKiosk(context, actor, body),
  'PUT /kiosks/:id': ({ context, actor, params, body }) => editKiosk(context, actor, params.id, body),
  'DELETE /kiosks/:id': ({ context, actor, params }) => revokeKiosk(context, actor, params.id),

  'GET /people/:id/kiosk-pin': async ({ context, actor, params }) => ({
    isSet: await hasPin(context, actor, params.id),
  }),
  'PUT /people/:id/kiosk-pin': ({ context, actor, params, body }) => setKioskPin(context, actor, params.id, body),
  'DELETE /people/:id/kiosk-pin': ({ context, actor, params }) => removeKioskPin(context, actor, params.id),

  'POST /kiosk/status': ({ context, actor, body }) => reportStatus(context, actor, body),
  'POST /kiosk/keys': ({ context, actor, body }) => rotateKeys(context, actor, body.rotations),
  'GET /kiosk/data': ({ context, actor }) => readSiteData(context, actor),
  'GET /kiosk/sessions/:id': ({ context, actor, params }) => readSessionFor(context, actor, params.id),
  'GET /kiosk/people/:id/photo': ({ context, actor, params }) => readPhotoFor(context, actor, params.id),
  'POST /kiosk/entries': ({ context, actor, body }) => deliverEntries(context, actor, body.entries),
  'POST /kiosk/changes': ({ context, actor, body }) => deliverChanges(context, actor, body.changes),
  'DELETE /kiosk': ({ context, actor }) => retireKiosk(context, actor),
});
