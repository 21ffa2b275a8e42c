import type { Language } from '#core/languages';
import type { Attendee, Remark } from './contracts';

interface Words {
  remarks: Record<Remark, string>;
  overridden: string;
  columns: string[];
  title: string;
  yes: string;
  no: string;
}

/** For screens and reports alike. */
export const DOOR_WORDS: Record<Language, Words> = {
  en: {
    remarks: {
      closed: 'Outside the hours',
      invalid: 'Not a valid document',
      audience: 'Outside the audience',
      full: 'Over capacity',
      'check-digit': 'The check digit fails',
      blocked: 'Blocked pass',
    },
    overridden: 'overridden',
    columns: [
      'Name',
      'Document',
      'Type of document',
      'Sex',
      'Age',
      'Time of scan',
      'Activity',
      'Category',
      'School',
      'Consent',
      'Scanned by',
      'Remarks',
    ],
    title: 'Attendance at events',
    yes: 'Yes',
    no: 'No',
  },
  es: {
    remarks: {
      closed: 'Fuera de horario',
      invalid: 'Documento no válido',
      audience: 'Fuera del público previsto',
      full: 'Por encima del aforo',
      'check-digit': 'Falla el dígito de control',
      blocked: 'Pase bloqueado',
    },
    overridden: 'autorizado',
    columns: [
      'Nombre',
      'Documento',
      'Tipo de documento',
      'Sexo',
      'Edad',
      'Hora de registro',
      'Actividad',
      'Categoría',
      'Centro',
      'Consentimiento',
      'Registrado por',
      'Observaciones',
    ],
    title: 'Asistencia a eventos',
    yes: 'Sí',
    no: 'No',
  },
};

export function remarkTexts(
  { remarks, overrides }: Pick<Attendee, 'remarks' | 'overrides'>,
  language: Language,
): string[] {
  const words = DOOR_WORDS[language];

  return remarks.map((remark) => words.remarks[remark] + (overrides.includes(remark) ? ` (${words.overridden})` : ''));
}
