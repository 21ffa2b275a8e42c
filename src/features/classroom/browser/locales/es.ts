import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  title: 'Aula',
  tabs: {
    stream: 'Tablón',
    work: 'Trabajo',
    lectures: 'Lecciones',
    private: 'Privado',
  },
  archived: 'Esta clase está archivada, así que su aula solo se puede leer.',
  addPost: 'Escribir una publicación',
  addLecture: 'Añadir una lección',
  publish: 'Publicar',
  text: 'Texto',
  lectureTitle: 'Título',
  weekNumber: 'Semana',
  week: 'Semana {{week}}',
  latest: 'Últimas publicaciones',
  noPosts: 'Nadie ha publicado aún',
  noLectures: 'Aún no hay lecciones',
  edited: 'editado',
  postBy: 'la publicación de {{name}}',
  postRemoved: 'Se ha quitado la publicación.',
  comments_zero: 'Comentar',
  comments_one: '{{count}} comentario',
  comments_other: '{{count}} comentarios',
  commentBy: 'el comentario de {{name}}',
  commentRemoved: 'Se ha quitado el comentario.',
  writeComment: 'Escribe un comentario',
  send: 'Enviar',
  private: {
    title: 'Comentarios privados',
    forStudent: 'Solo los leéis tú y los docentes de esta clase.',
    forTeacher: 'Solo los leen el estudiante y los docentes de esta clase.',
    waits: 'Sin responder',
  },
} satisfies Translation<typeof en>;
