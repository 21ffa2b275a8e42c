import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  find: 'Buscar a un estudiante',
  assign: 'Asignar tutoría',
  assignHint: 'La administración da al profesorado el rol de tutoría académica. Sin tutor, decide secretaría.',
  assigned_one: '{{name}} tutoriza ahora a este estudiante.',
  assigned_other: '{{name}} tutoriza ahora a estos {{count}} estudiantes.',
  unassigned_one: 'El estudiante queda sin tutor.',
  unassigned_other: '{{count}} estudiantes quedan sin tutor.',
  students: 'Estudiantes',
  advisor: 'Tutor',
  advisedBy: 'Tutor: {{name}}',
  noAdvisor: 'Sin tutor',
  eligible: 'Puede hacer el proyecto de fin de estudios',
  confirmedOn: 'Confirmado el {{moment}}',
  advisees: 'Mis tutorados',
  noAdvisees: 'Secretaría aún no te ha asignado a nadie.',
} satisfies Translation<typeof en>;
