import { implement, type Route } from '#platform/server/routes';
import { fileContracts } from '../domain';
import { readUsage, saveFileLimits } from './quota';
import { downloadFile, type FileReaders } from './read-files';
import { abandonUpload, beginUpload, savePart } from './upload';

export function fileRoutes(readers: FileReaders): Route[] {
  return implement('Files', fileContracts, {
    'POST /files': ({ context, actor, body }) => beginUpload(context, actor, body),
    'PUT /files/:id': ({ context, actor, params, query, body }) =>
      savePart(context, actor, params.id, query.part, body),
    'DELETE /files/:id': ({ context, actor, params }) => abandonUpload(context, actor, params.id),
    'GET /files/:id': ({ context, actor, params }) => downloadFile(context, actor, params.id, readers),
    'GET /file-limits': ({ context, actor }) => readUsage(context, actor),
    'PUT /file-limits': ({ context, actor, body }) => saveFileLimits(context, actor, body),
  });
}
