import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  starting: 'Encendiendo la cámara…',
  torch: 'Linterna',
  preview: 'Lo que ve la cámara',
  picture: 'Tu foto',
  take: 'Hacer la foto',
  retake: 'Repetir',
  send: 'Enviar',
  useNfc: 'Usar NFC',
  showCard: 'Pon el código de la tarjeta ante la cámara',
  failures: {
    'nfc-denied': 'Adsum necesita permiso para leer tarjetas por NFC.',
    'nfc-off': 'El NFC está apagado. Actívalo en los ajustes del dispositivo.',
    'card-not-written':
      'No se ha podido escribir la tarjeta. Mantenla quieta más tiempo. También puede estar protegida o ser muy pequeña.',
    'camera-insecure': 'La cámara necesita una conexión segura. Pide a administración la dirección con https://.',
    'camera-denied':
      'Adsum no tiene permiso para usar la cámara. Dáselo en los ajustes del navegador para este sitio e inténtalo de nuevo.',
    'camera-missing': 'No se ha encontrado ninguna cámara. Conecta una o usa otro dispositivo.',
    'camera-unavailable': 'La cámara no da imagen. Cierra otras aplicaciones que la usen e inténtalo de nuevo.',
    'reader-unavailable': 'No se ha podido cargar el lector de códigos. Comprueba la conexión e inténtalo de nuevo.',
    'picture-failed': 'No se ha podido hacer la foto. Inténtalo de nuevo.',
    'position-insecure': 'La ubicación necesita una conexión segura. Pide a administración la dirección con https://.',
    'position-denied':
      'Adsum no tiene permiso para usar tu ubicación. Dáselo en los ajustes del navegador para este sitio e inténtalo de nuevo.',
    'position-unavailable':
      'No se ha podido obtener tu ubicación. Activa la ubicación y el wifi, o acércate a una ventana, e inténtalo de nuevo.',
  },
} satisfies Translation<typeof en>;
