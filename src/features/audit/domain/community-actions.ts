import type { Action } from './actions';

export const COMMUNITY_ACTIONS: Record<string, Action> = {
  'PUT /file-limits': [
    'setting',
    'Limits on files set',
    'Límites de archivos fijados',
    ['fileMegabytes', 'studentMegabytes', 'staffMegabytes'],
  ],
  'PUT /levels': ['setting', 'Levels set', 'Niveles fijados'],
  'PUT /chat-rules': [
    'setting',
    'Who may write to whom set',
    'Quién puede escribir a quién fijado',
    ['studentToStudent', 'studentToStaff', 'staffToStudent', 'guardianToStaff', 'staffToGuardian'],
  ],
  'PUT /complaints/:id': ['record', 'Report decided', 'Denuncia resuelta', ['outcome']],
  'PUT /posts/:id/removed': [
    'record',
    'Post removed or brought back',
    'Publicación retirada o recuperada',
    ['removed'],
  ],
  'POST /classes/:id/assignments': ['record', 'Assignment set', 'Tarea creada', ['dueAt', 'maximum', 'weight']],
  'PUT /assignments/:id': ['record', 'Assignment edited', 'Tarea editada', ['dueAt', 'maximum', 'weight']],
  'PUT /assignments/:id/removed': [
    'record',
    'Assignment removed or brought back',
    'Tarea retirada o recuperada',
    ['removed'],
  ],
  'PUT /assignments/:id/work': ['record', 'Work handed in', 'Trabajo entregado'],
  'POST /classes/:id/quizzes': ['record', 'Quiz added', 'Cuestionario añadido', ['kind']],
  'POST /contests': ['record', 'Contest created', 'Concurso creado', ['points']],
  'PUT /quizzes/:id': ['record', 'Quiz edited', 'Cuestionario editado', ['closesAt', 'minutes', 'attempts', 'points']],
  'PUT /quizzes/:id/removed': [
    'record',
    'Quiz removed or brought back',
    'Cuestionario retirado o recuperado',
    ['removed'],
  ],
  'POST /quizzes/:id/close': ['record', 'Quiz closed early', 'Cuestionario cerrado antes de tiempo'],
  'PUT /attempts/:id/marks': [
    'record',
    "An answer's marks overridden",
    'Puntuación de una respuesta cambiada',
    ['place', 'marks'],
  ],
  'PATCH /materials': ['record', 'Materials edited', 'Materiales editados'],
  'POST /material-removals': [
    'record',
    'Materials removed or brought back',
    'Materiales retirados o recuperados',
    ['ids', 'removed'],
  ],
  'GET /library-statistics/export': [
    'export',
    'Library statistics downloaded',
    'Estadísticas de la biblioteca descargadas',
  ],
};

export const COMMUNITY_UNLOGGED = [
  // What they make carries its author and time, or a score's history does.
  ...[
    'POST /classes/:id/posts',
    'PUT /posts/:id',
    'POST /posts/:id/comments',
    'POST /materials',
    'PUT /materials/:id/review',
  ],
  ...[
    'PUT /assignments/:id/marking',
    'POST /quizzes/:id/attempts',
    'PUT /attempts/:id',
    'POST /quizzes/:id/gradebook',
    'POST /complaints',
  ],

  // Administrators read the log, and who reads what or writes to whom is not their business.
  ...[
    'POST /files',
    'PUT /files/:id',
    'DELETE /files/:id',
    'GET /files/:id',
    'POST /materials/:id/uses',
    'POST /library-searches',
  ],
  ...[
    'POST /classes/:id/private-comments',
    'PUT /comments/:id/removed',
    'GET /chat/live',
    'POST /direct-conversations',
    'POST /conversations',
  ],
  ...[
    'PATCH /conversations/:id',
    'DELETE /conversations/:id/membership',
    'POST /conversations/:id/messages',
    'PUT /conversations/:id/read',
  ],
  ...['DELETE /messages/:id', 'PUT /conversations/:id/materials', 'PUT /me/blocks'],
];
