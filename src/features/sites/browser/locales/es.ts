import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  title: 'Centro',
  hint: 'El nombre aparece en la aplicación y en los informes.',
  name: 'Nombre del centro',
  zone: 'Zona horaria',
  zoneHint: 'Las sesiones nuevas se planifican en esta zona.',
  terms: {
    title: 'Periodos',
    hint: 'Los informes se pueden ver por periodo.',
    add: 'Añadir un periodo',
    none: 'Aún no hay periodos.',
    removed: 'Se ha quitado {{name}}.',
  },
  sites: {
    title: 'Centros',
    hint: 'Cada centro o campus tiene sus propias personas, clases y registros. Las copias de seguridad los incluyen todos.',
    add: 'Añadir un centro',
    addText:
      'Pasarás a administrarlo. Su nombre aparece en la pantalla de inicio de sesión y no se puede quitar después.',
    added: 'Se ha añadido {{name}}. Cambia a él en Cuenta.',
    useInvitation:
      'Tu cuenta no tiene contraseña, así que solo abre este centro. Usa esta invitación para entrar en {{name}}.',
  },
  logo: 'Logotipo',
  language: 'Idioma',
  languageHint: 'Para quienes aún no han mostrado su idioma.',
  areasOn: 'Áreas activadas',
  areas: {
    timetable: 'Horario y grupos de aula',
    excuses: 'Justificaciones',
    cards: 'Tarjetas y tabletas de aula',
    warnings: 'Alertas tempranas',
    grades: 'Calificaciones',
    selection: 'Selección de asignaturas',
    fees: 'Pagos',
    documents: 'Solicitudes de documentos',
    classroom: 'Aula: publicaciones, tareas y cuestionarios',
    library: 'Biblioteca de materiales',
    contests: 'Concursos y puntos',
    chat: 'Mensajes entre personas',
    campus: 'Guía del campus: mapa, autobuses, noticias, calendarios y directorio',
    integrations: 'Conexiones: OneRoster, LTI, ILIAS y webhooks',
    planner: 'Horario personal, agenda y recordatorios',
    events: 'Eventos públicos',
    'check-in': 'Los estudiantes registran su asistencia',
    support: 'Mensajes a la administración',
  },
} satisfies Translation<typeof en>;
