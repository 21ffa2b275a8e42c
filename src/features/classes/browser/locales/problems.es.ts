import type { ProblemTexts } from '#core/problem';
import type { classProblem } from '../../domain';

export default {
  'class-creation-forbidden': 'Aquí las clases las crea secretaría.',
  'course-not-found': 'Esta asignatura no existe, o también la imparten otras personas.',
  'course-exists': 'La asignatura «{{name}}» ya existe.',
  'class-not-found': 'Esta clase no existe o no es tuya.',
  'class-code-not-found': 'No tienes ninguna clase con el código {{code}}.',
  'class-code-taken': 'Otra clase ya tiene el código {{code}}.',
  'not-a-teacher': '{{name}} no tiene el rol de docente.',
  'class-needs-teacher': 'Una clase necesita al menos un docente.',
  'group-not-found': 'Este grupo no existe en esta clase.',
  'group-exists': 'Esta clase ya tiene un grupo llamado «{{name}}».',
  'moved-since': '{{name}} ha cambiado de grupo desde entonces.',
  'not-a-member': 'Esta persona no está en la clase.',
  'person-archived': '{{name}} está en el archivo. Administración puede recuperar su ficha.',
  'enrolments-overlap': 'Estas fechas se solapan con otra matrícula de esta persona.',
} satisfies ProblemTexts<typeof classProblem>;
