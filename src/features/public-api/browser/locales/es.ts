import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  title: 'Referencia de la API',
  hint: 'Envía un token como «Authorization: Bearer TOKEN». Un rechazo es un documento de problema con un código estable. Las rutas se describen en inglés.',
  search: 'Buscar en las rutas',
  parameters: 'Parámetros',
  body: 'Cuerpo',
  answer: 'Respuesta',
  optional: 'opcional',
} satisfies Translation<typeof en>;
