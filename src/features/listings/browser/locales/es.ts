import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  title: 'Directorio',
  none: 'El directorio está vacío',
  noneHint: 'Añade oficinas y servicios. Empieza por los teléfonos de emergencia, a los que lleva cada pantalla.',
  search: 'Buscar una oficina o un servicio',
  add: 'Añadir una entrada',
  kind: 'Tipo',
  isPublic: 'Cualquiera puede leerlos, sin iniciar sesión.',
  kinds: {
    emergency: 'Emergencias',
    faculty: 'Facultades',
    department: 'Departamentos',
    office: 'Oficinas',
    dormitory: 'Residencias',
    library: 'Bibliotecas',
    taxi: 'Taxis',
    airport: 'Al aeropuerto',
    other: 'Otros',
  },
  phone: 'Teléfono',
  email: 'Correo',
  website: 'Sitio web',
  catalogue: 'Catálogo',
  room: 'Aula o edificio',
  hours: 'Horario',
  description: 'Descripción',
  noNumbers: 'Este dispositivo no tiene números del centro',
  noNumbersText: 'En una emergencia, llama al número de emergencias de tu país.',
  asOf: 'Estos son los números a fecha de {{day}}.',
} satisfies Translation<typeof en>;
