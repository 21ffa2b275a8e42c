import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  title: 'Balizas',
  hint: 'Con «Baliza» marcada en Registro, los teléfonos del alumnado cuentan sus minutos cerca de una de estas.',
  none: 'No hay ninguna baliza vinculada.',
  thisClass: 'Esta clase, en cualquier aula',
  inRoom: 'Todas las clases en {{room}}',
  rssi: '{{rssi}} dBm',
  from: 'desde {{rssi}} dBm',
  unpair: 'Desvincular',
  unpaired: 'La baliza se ha desvinculado.',
  formats: {
    ibeacon: 'iBeacon',
    altbeacon: 'AltBeacon',
    'eddystone-uid': 'Eddystone-UID',
    'eddystone-eid': 'Eddystone-EID',
  },
  pair: {
    title: 'Vincular una baliza',
    submit: 'Vincular',
    scan: 'Buscar',
    type: 'Escribir su id',
    listening: 'Buscando… Acerca el teléfono a la baliza.',
    choose: 'Elegir',
    ios: 'Un iPhone no muestra las iBeacon. Escribe su id.',
    needsApp: 'Para buscar hace falta la aplicación. Aquí, escribe el id de la baliza.',
    serves: 'Sirve para',
    eidHint:
      'Esta baliza cambia de id. La aplicación del fabricante muestra la clave y el exponente con que se configuró.',
    key: 'Clave de identidad',
    exponent: 'Exponente de rotación',
  },
  calibrate: {
    title: 'Calibrar',
    text: 'Camina medio minuto entre los asientos, también los más lejanos. Luego haz lo mismo justo fuera del aula.',
    needsApp: 'Para medir hace falta la aplicación. Aquí, escribe la señal más débil que cuenta como dentro del aula.',
    inside: 'Medir dentro',
    outside: 'Medir fuera',
    walking: 'Midiendo',
    result: 'Así cuenta como aula el {{inside}} del recorrido de dentro y el {{outside}} del de fuera.',
    minimum: 'Señal más débil dentro (dBm)',
  },
} satisfies Translation<typeof en>;
