import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  title: 'Estudiantes en riesgo',
  hint: 'Una alerta termina sola cuando deja de ser cierta.',
  none: 'Nadie está en riesgo',
  noneText: 'Un estudiante aparece aquí unos diez minutos después de la lista que causa la alerta.',
  search: 'Nombre o clase',
  toFollowUp: 'Sin seguimiento',
  followedUp: 'Nota, {{day}}',
  kinds: {
    below: 'ha bajado al {{figure}} %',
    'in-a-row': '{{figure}} faltas seguidas',
    falling: 'ha caído {{figure}} puntos',
  },
  notes: {
    title: 'Seguimiento',
    hint: 'Para supervisión y los docentes de su grupo. El estudiante las recibe en la copia de sus datos.',
    add: 'Añadir una nota de seguimiento',
    text: 'Nota',
    none: 'No hay notas.',
    removed: 'Se eliminó la nota.',
  },
  rules: {
    title: 'Alertas tempranas',
    hint: 'Se avisa una vez al estudiante, a sus familiares y al personal. Vacía un campo para desactivar su alerta.',
    belowPercent: 'Por debajo de este porcentaje',
    runLength: 'Faltas seguidas',
    fallPoints: 'Una caída de estos puntos',
    hints: {
      belowPercent: 'El porcentaje que exige una clase siempre alerta.',
      runLength: 'En una misma clase.',
      fallPoints: 'Las últimas seis sesiones, frente a todas las anteriores.',
    },
    sameDay: 'Avisar a los familiares de una falta el mismo día',
  },
} satisfies Translation<typeof en>;
