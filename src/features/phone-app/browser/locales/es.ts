import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  title: 'La aplicación del teléfono',
  hint: 'Hace falta para el Bluetooth y para acercar el teléfono. Cuando pregunte por tu centro, enséñale este código.',
  code: 'La dirección de este servidor',
  server: {
    title: 'Busca tu centro',
    text: 'Escribe su dirección de Adsum, o escanea el código de una invitación o el de Cuenta › Acceso y dispositivos.',
    address: 'Dirección',
    submit: 'Continuar',
    scan: 'Escanear un código QR',
    change: '¿No es {{host}}? Cambia de centro',
  },
  card: {
    title: 'El teléfono como tarjeta',
    hint: 'Enciende la pantalla y acerca el teléfono al lector. No hace falta abrir Adsum.',
    allow: 'Dar mi pase a los lectores NFC',
    needsApp: 'Solo en Android',
  },
} satisfies Translation<typeof en>;
