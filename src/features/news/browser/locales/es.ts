import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  title: 'Noticias',
  none: 'Aún no hay noticias',
  all: 'Todos los canales',
  readOn: 'Seguir leyendo',
  channel: 'Canal',
  channels: 'Canales',
  channelsHint: 'Sigue uno para recibir avisos de sus noticias.',
  noChannels: 'Empieza por un canal. Escribe noticias en él, o haz que siga una fuente RSS.',
  follow: 'Seguir',
  following: 'Siguiendo',
  addChannel: 'Añadir un canal',
  nameHint: 'La universidad, o uno de sus departamentos.',
  feed: 'Dirección RSS o Atom',
  feedHint: 'Opcional. Se lee ahora, y después cada media hora.',
  showsMedia: 'Mostrar imágenes y vídeos de otros sitios, que verán quién lee',
  write: 'Escribir una noticia',
  headline: 'Titular',
  text: 'Texto',
  links: 'Enlaces y vídeos',
  linksHint: 'Una dirección por línea.',
} satisfies Translation<typeof en>;
