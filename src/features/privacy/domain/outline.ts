import type { Language } from '#core/languages';

/** What a first notice starts from. It says what Adsum holds; the parts in brackets only the institution knows. */
export const OUTLINE: Record<Language, string> = {
  en: `# Who is responsible
[The institution, its address, and how to reach its data protection officer.]

# What is kept
Your name, student or staff number, contact details and photo; your classes; your attendance, with teachers' notes; your guardians, your excuses with their reasons and files, and warnings about your attendance; where your class asks for them, the place or photo of a check-in; your devices and sign-ins; the days on which you used the app; and the messages that you send or get.

# Why
To record attendance and to tell you about it. [The legal basis, such as a legal duty or a public task.]

# Who sees it
You, the teachers of your classes, and the administrators. E-mail and push notifications pass through the services that deliver them.

# For how long
[The retention periods.]

# Your rights
Under Account, you can download all that is kept about you, and ask for it to be erased. You can also ask for it to be corrected, object to its use, and complain to [the supervisory authority].`,

  es: `# Quién es responsable
[La institución, su dirección y cómo contactar con su delegado de protección de datos.]

# Qué se guarda
Tu nombre, tu número de estudiante o de personal, tus datos de contacto y tu foto; tus clases; tu asistencia, con las notas del profesorado; tus familiares, tus justificaciones con sus motivos y archivos, y las alertas sobre tu asistencia; si tu clase los pide, el lugar o la foto de un registro; tus dispositivos e inicios de sesión; los días en que usaste la aplicación; y los mensajes que envías o recibes.

# Para qué
Para registrar la asistencia e informarte de ella. [La base jurídica, como una obligación legal o una misión de interés público.]

# Quién lo ve
Tú, el profesorado de tus clases y la administración. El correo y las notificaciones push pasan por los servicios que los entregan.

# Durante cuánto tiempo
[Los plazos de conservación.]

# Tus derechos
En Cuenta puedes descargar todo lo que se guarda sobre ti y pedir que se borre. También puedes pedir que se corrija, oponerte a su uso y reclamar ante [la autoridad de control].`,
};
