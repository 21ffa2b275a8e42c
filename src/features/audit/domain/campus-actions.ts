import type { Action } from './actions';

export const CAMPUS_ACTIONS: Record<string, Action> = {
  'PUT /calendars/:id': ['setting', 'Calendar saved', 'Calendario guardado', ['kind', 'freesDays']],
  'DELETE /calendars/:id': ['setting', 'Calendar removed', 'Calendario eliminado'],
  'POST /calendars/:id/import': ['setting', 'Calendar imported', 'Calendario importado'],
  'adsum import calendar': ['setting', 'Calendar imported', 'Calendario importado'],
  'PUT /calendar-events/:id': [
    'setting',
    'Calendar event saved',
    'Evento del calendario guardado',
    ['firstDay', 'lastDay'],
  ],
  'DELETE /calendar-events/:id': ['setting', 'Calendar event removed', 'Evento del calendario eliminado'],
  'PUT /places/:id': ['setting', 'Place saved', 'Lugar guardado'],
  'DELETE /places/:id': ['setting', 'Place removed', 'Lugar eliminado'],
  'POST /place-imports': ['setting', 'Places imported', 'Lugares importados'],
  'adsum import places': ['setting', 'Places imported', 'Lugares importados'],
  'PUT /map-tiles': ['setting', 'Map tiles set', 'Teselas del mapa fijadas'],
  'PUT /bus-lines/:id': ['setting', 'Bus line saved', 'Línea de autobús guardada', ['takesRequests']],
  'DELETE /bus-lines/:id': ['setting', 'Bus line removed', 'Línea de autobús eliminada'],
  'PUT /bus-stops/:id': ['setting', 'Bus stop saved', 'Parada guardada'],
  'DELETE /bus-stops/:id': ['setting', 'Bus stop removed', 'Parada eliminada'],
  'POST /bus-imports': ['setting', 'Buses imported', 'Autobuses importados'],
  'adsum import buses': ['setting', 'Buses imported', 'Autobuses importados'],
  'PUT /news/:id': ['setting', 'News saved', 'Noticia guardada'],
  'DELETE /news/:id': ['setting', 'News taken down', 'Noticia retirada'],
  'PUT /news-channels/:id': ['setting', 'News channel saved', 'Canal de noticias guardado', ['showsMedia']],
  'DELETE /news-channels/:id': ['setting', 'News channel removed', 'Canal de noticias eliminado'],
  'adsum import news': ['setting', 'News imported', 'Noticias importadas'],
  'PUT /listings/:id': ['setting', 'Directory entry saved', 'Entrada del directorio guardada', ['kind']],
  'DELETE /listings/:id': ['setting', 'Directory entry removed', 'Entrada del directorio eliminada'],
  'PUT /help-pages': ['setting', 'Help page saved', 'Página de ayuda guardada', ['name', 'language']],
  'PUT /help-options': ['setting', 'Options in Settings set', 'Opciones de los ajustes fijadas'],
};

/** These are nobody else's business. */
export const CAMPUS_UNLOGGED = [
  ...['GET /guide/live', 'PUT /bus-lines/:id/seats', 'PUT /news-channels/:id/following', 'POST /me/planner'],
  ...['POST /me/calendar-feed', 'DELETE /me/calendar-feed', 'GET /calendar.ics'],
];
