import type { ProblemTexts } from '#core/problem';
import type { fileProblem } from '../../domain';

export default {
  'file-not-found': 'Este archivo no existe, o no puedes verlo.',
  'file-too-large': '«{{name}}» supera el límite de {{limit}} MB.',
  'file-empty': '«{{name}}» está vacío.',
  'file-quota': '«{{name}}» no cabe en tus {{limit}} MB. Quita archivos que ya no necesites.',
  'file-quota-waiting': 'Has subido y quitado muchos archivos. Ese espacio vuelve a quedar libre en un día.',
  'file-part-wrong': 'Ahora debería llegar la parte {{part}} del archivo, con {{bytes}} bytes.',
  'file-unfinished': '«{{name}}» no se ha subido por completo.',
} satisfies ProblemTexts<typeof fileProblem>;
