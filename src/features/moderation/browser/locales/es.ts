import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  title: 'Moderación',
  report: 'Denunciar',
  reason: '¿Qué problema tiene?',
  whoSees: 'La administración ve solo este elemento y tu nombre. Su autor no sabrá quién lo denunció.',
  send: 'Enviar la denuncia',
  sent: 'Se ha avisado a la administración.',
  waiting: 'Pendientes',
  decided: 'Resueltas',
  by: 'Denunciado por {{name}}',
  remove: 'Retirarlo',
  keep: 'Mantenerlo',
  open: 'Abrir',
  none: 'Aquí no hay denuncias',
  noneText: 'Se pueden denunciar materiales, reseñas, publicaciones, comentarios, concursos y mensajes.',
  outcomes: {
    removed: 'Retirado',
    kept: 'Mantenido',
  },
  kinds: {
    material: 'Material',
    review: 'Reseña',
    message: 'Mensaje',
    post: 'Publicación',
    comment: 'Comentario',
    contest: 'Concurso',
  },
} satisfies Translation<typeof en>;
