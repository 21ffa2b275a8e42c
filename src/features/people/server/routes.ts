import { implement, type Route } from '#platform/server/routes';
import { peopleContracts } from '../domain';
import { type TaughtPeople, visiblePerson } from './access';
import { addPerson, updatePerson } from './edit-people';
import { listPeople, searchDirectory } from './find-people';
import { addGuardian, childrenOf, listGuardians, setGuardians } from './guardians';
import { readPhoto, removePhoto, setPhoto } from './photos';
import { updateOwn } from './profile';
import { type Confirm, setArchived, setRoles } from './standing';

export function peopleRoutes(taught: TaughtPeople, confirm: Confirm): Route[] {
  return implement('People', peopleContracts, {
    'GET /people': ({ context, actor, query }) => listPeople(context, actor, query),
    'GET /directory': async ({ context, actor, query }) => ({ people: await searchDirectory(context, actor, query) }),
    'POST /people': ({ context, actor, body }) => addPerson(context, actor, body, confirm),
    'GET /people/:id': ({ context, actor, params }) => visiblePerson(context, actor, params.id, taught),
    'PUT /people/:id': ({ context, actor, params, body }) =>
      updatePerson(context, actor, params.id, body, { taught, confirm }),
    'PUT /people/:id/roles': ({ context, actor, params, body }) => setRoles(context, actor, params.id, body, confirm),
    'PUT /people/:id/archived': ({ context, actor, params, body }) =>
      setArchived(context, actor, params.id, body, confirm),
    'GET /people/:id/photo': ({ context, actor, params }) => readPhoto(context, actor, params.id, taught),
    'PUT /people/:id/photo': ({ context, actor, params, body }) => setPhoto(context, actor, params.id, body, taught),
    'DELETE /people/:id/photo': ({ context, actor, params }) => removePhoto(context, actor, params.id, taught),

    'GET /people/:id/guardians': async ({ context, actor, params }) => ({
      guardians: await listGuardians(context, actor, params.id, taught),
    }),
    'PUT /people/:id/guardians': ({ context, actor, params, body }) =>
      setGuardians(context, actor, params.id, body.guardianIds),
    'POST /people/:id/guardians': ({ context, actor, params, body }) => addGuardian(context, actor, params.id, body),
    'GET /me/children': async ({ context, actor }) => ({ children: await childrenOf(context, actor) }),
    'PUT /me/phone': ({ context, actor, body }) => updateOwn(context, actor, { phone: body.phone ?? null }),
    'PUT /me/language': ({ context, actor, body }) => updateOwn(context, actor, body),
  });
}
