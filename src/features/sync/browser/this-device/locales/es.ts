import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  title: 'Este dispositivo',
  lastSync_one: 'Último contacto con el servidor: {{moment}}. Hay {{count}} clase guardada aquí.',
  lastSync_other: 'Último contacto con el servidor: {{moment}}. Hay {{count}} clases guardadas aquí.',
  neverSynced: 'Este dispositivo aún no ha contactado con el servidor.',
  syncNow: 'Sincronizar ahora',
  formerClass: 'Una clase que ya no está en este dispositivo',
  waiting: {
    title: 'Guardado aquí, aún no en el servidor',
    hint: 'Se enviará automáticamente en cuanto haya conexión con el servidor.',
    count_one: '{{count}} cambio',
    count_other: '{{count}} cambios',
  },
  refused: {
    title: 'Rechazado por el servidor',
    hint: 'No cuenta. Se queda aquí para que puedas enviarlo de nuevo cuando se resuelva la causa.',
    restored:
      'El servidor se restauró desde una copia, y parte de esto espera a lo que otros dispositivos aún deben reenviar. Este dispositivo lo reintenta por sí solo.',
    seen: 'Marcar como visto',
  },
  kinds: {
    presence: 'Minutos cerca de una baliza',
    mark: 'Una marca',
    note: 'Una nota',
    stay: 'Horas de entrada y salida',
    excuse: 'Una justificación',
    admission: 'Entrada a un evento',
    review: 'Una revisión',
    'begin-check-in': 'Registro abierto',
    'end-check-in': 'Registro terminado',
    open: 'Lista abierta',
    close: 'Lista cerrada',
    void: 'Lista anulada',
    restore: 'Lista recuperada',
  },
  offline: {
    title: 'Sin red',
    ready: 'Este navegador puede abrir Adsum sin red.',
    install:
      'Añade Adsum a la pantalla de inicio desde el menú del navegador. En un iPhone o iPad, así también evitas que Safari borre lo guardado tras una semana sin uso.',
    unsupported: 'Este navegador no puede abrir Adsum sin red. Suele ocurrir en las ventanas privadas.',
  },
  encryption: {
    title: 'Cifrado',
    on: 'Los nombres, las fotos y las marcas se guardan cifrados en este dispositivo.',
    off: 'Sin HTTPS, lo que Adsum guarda en este dispositivo no está cifrado.',
  },
  mobileData: {
    title: 'Datos móviles',
    avoid: 'No sincronizar con datos móviles',
    hint: 'Las marcas, los cambios en directo y las fotos esperarán a tener wifi. «Sincronizar ahora» y registrar la asistencia siguen usando datos móviles.',
    cannotTell: 'Este navegador no distingue los datos móviles del wifi, así que Adsum sincroniza con ambos.',
  },
  unreadable: {
    text_one: '{{count}} cambio que no había llegado al servidor ya no se puede leer en este dispositivo. Repítelo.',
    text_other:
      '{{count}} cambios que no habían llegado al servidor ya no se pueden leer en este dispositivo. Repítelos.',
    discard: 'Descartar',
    cause: 'El navegador ha perdido la clave que cifraba estos cambios, o los ha dañado. Descartarlos es definitivo.',
  },
} satisfies Translation<typeof en>;
