import type { ProblemTexts } from '#core/problem';
import type { siteProblem } from '../../domain';

export default {
  'term-in-use': 'Este periodo tiene calificaciones o un catálogo, así que se conserva.',
  'site-not-found': 'No hay ningún centro llamado «{{site}}».',
  'site-required': 'Hay varios centros ({{sites}}). Indica cuál.',
  'site-name-taken': 'Ya hay otro centro llamado «{{name}}». Elige otro nombre.',
  'not-a-logo': 'Este archivo no es una imagen JPEG, PNG ni WebP.',
  'logo-not-found': 'No existe ese logotipo.',
  'area-off': 'Esta parte de Adsum está desactivada aquí.',
  'term-not-found': 'Este periodo no existe.',
  'term-overlaps': 'Estas fechas se solapan con el periodo «{{name}}».',
  'days-reversed': 'El último día ({{lastDay}}) es anterior al primero ({{firstDay}}).',
} satisfies ProblemTexts<typeof siteProblem>;
