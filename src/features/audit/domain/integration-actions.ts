import type { Action } from './actions';

const BUNDLE: Action = ['record', 'OneRoster bundle imported', 'Paquete de OneRoster importado', ['allowRemovals']];
const MARKS: Action = ['record', 'Marks imported', 'Marcas importadas', ['replace', 'moodlePoints']];

export const INTEGRATION_ACTIONS: Record<string, Action> = {
  'POST /oneroster/imports': BUNDLE,
  'POST /oneroster/fetch': BUNDLE,
  'adsum import oneroster': BUNDLE,
  'PUT /oneroster/source': ['setting', 'OneRoster address set', 'Dirección de OneRoster fijada'],
  'DELETE /oneroster/source': ['setting', 'OneRoster address removed', 'Dirección de OneRoster eliminada'],
  'POST /classes/:id/mark-imports': MARKS,
  'adsum import marks': MARKS,
  'PUT /ilias': ['setting', 'ILIAS set up', 'ILIAS configurado'],
  'DELETE /ilias': ['setting', 'ILIAS removed', 'ILIAS eliminado'],
  'POST /me/ilias': ['sign-in', 'Sign-in to ILIAS', 'Inicio de sesión en ILIAS'],
  'POST /me/ilias/imports': ['record', 'Course imported from ILIAS', 'Curso importado de ILIAS'],
  'POST /classes/:id/ilias/file': ['export', 'File for ILIAS downloaded', 'Archivo para ILIAS descargado'],
  'POST /sessions/:id/ilias': ['export', 'Session published to ILIAS', 'Sesión publicada en ILIAS'],
  'DELETE /sessions/:id/ilias': ['record', 'Published session unlocked', 'Sesión publicada desbloqueada'],
  'POST /lti-platforms': ['setting', 'Learning platform added', 'Plataforma educativa añadida', ['trustsAddresses']],
  'PUT /lti-platforms/:id': [
    'setting',
    'Learning platform changed',
    'Plataforma educativa modificada',
    ['trustsAddresses'],
  ],
  'DELETE /lti-platforms/:id': ['setting', 'Learning platform removed', 'Plataforma educativa eliminada'],
  'PUT /classes/:id/lti': ['setting', 'Nightly exchange set', 'Intercambio nocturno fijado', ['isNightly']],
  'POST /classes/:id/lti/roster': ['record', 'Roster taken from the platform', 'Lista traída de la plataforma'],
  'POST /classes/:id/lti/scores': ['export', 'Scores sent to the platform', 'Notas enviadas a la plataforma'],
  'POST /webhooks': ['setting', 'Webhook added', 'Webhook añadido', ['topics']],
  'PUT /webhooks/:id': ['setting', 'Webhook changed', 'Webhook modificado', ['topics', 'isOn']],
  'DELETE /webhooks/:id': ['setting', 'Webhook removed', 'Webhook eliminado'],
  'POST /webhooks/:id/secret': ['setting', "Webhook's secret replaced", 'Secreto del webhook sustituido'],
};

/** Tests, steps of a launch whose end gets a line, and what has a log of its own. */
export const INTEGRATION_UNLOGGED = [
  ...['POST /classes/:id/mark-imports/preview', 'POST /ilias/test', 'DELETE /me/ilias', 'POST /lti-platforms/:id/test'],
  ...['GET /lti/login', 'POST /lti/login', 'POST /lti/start', 'POST /lti/launch', 'POST /lti/finish'],
  ...['POST /webhooks/:id/test', 'POST /webhooks/:id/send'],
];
