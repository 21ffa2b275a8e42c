import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  find: 'Buscar a un estudiante',
  assign: 'Asignar tutoría',
  assignHint: 'La administración da al profesorado el rol de tutoría académica. Sin tutor, decide secretaría.',
  students: 'Estudiantes',
  advisor: 'Tutor',
  advisedBy: 'Tutor: {{name}}',
  noAdvisor: 'Sin tutor',
  eligible: 'Puede hacer el proyecto de fin de estudios',
  confirmedOn: 'Confirmado el {{moment}}',
  advisees: 'Mis tutorados',
  noAdvisees: 'Secretaría aún no te ha asignado a nadie.',
} satisfies Translation<typeof en>;
