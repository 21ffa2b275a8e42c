import type { Language } from '#core/languages';
import type { Sex } from './details';
import type { DocumentType } from './documents';

/** For screens and reports alike. */
export const PARTICIPANT_WORDS: Record<Language, { types: Record<DocumentType, string>; sexes: Record<Sex, string> }> =
  {
    en: {
      types: {
        cedula: 'Dominican cédula',
        ci: 'Uruguayan CI',
        dni: 'Spanish DNI',
        nie: 'Spanish NIE',
        passport: 'Passport',
        other: 'Other document',
        pass: 'Pass',
      },
      sexes: { female: 'Female', male: 'Male', other: 'Other' },
    },
    es: {
      types: {
        cedula: 'Cédula dominicana',
        ci: 'CI uruguaya',
        dni: 'DNI español',
        nie: 'NIE español',
        passport: 'Pasaporte',
        other: 'Otro documento',
        pass: 'Pase',
      },
      sexes: { female: 'Mujer', male: 'Hombre', other: 'Otro' },
    },
  };
