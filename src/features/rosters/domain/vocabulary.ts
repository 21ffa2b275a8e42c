/**
 * The headings that class lists use: a line each for English, Spanish, Portuguese, German, French and Turkish.
 * Case, accents, punctuation, spaces and words such as "student's" or "del alumno" make no difference.
 */
export const HEADINGS = {
  institutionId: `
    student id, student number, student no, student code, student id number, id number, external id, sid, sis id,
      sis user id, school id, university id, campus id, pupil id, learner id, org defined id, emplid, banner id,
      registration number, registration no, reg no, matriculation number, matric no, admission number, admission no,
      enrolment number, enrollment number, enrolment no, enrollment no,
    matrícula, número de matrícula, nº matrícula, nº de matrícula, número de id, expediente, nº expediente,
      número de expediente, nia, niu, legajo, carné, carnet, número de cuenta, número de control, id de usuario sis,
      id de usuario del sis, id de estudiante, id del estudiante, id alumno, código de alumno, código de estudiante,
    número de identificação, número de aluno, número do aluno, nº de aluno, nº aluno, ra, registro acadêmico,
      nº usp, número usp, número mecanográfico, id do usuário sis, id do aluno,
    matrikelnummer, matrikelnr, matr nr, mtknr, matrikel, id nummer, schülernummer, schüler id, sis benutzer id,
    numéro étudiant, numéro d'étudiant, n° étudiant, no étudiant, numéro d'identification, matricule, code étudiant,
      code permanent, ine, nip, id utilisateur sis,
    öğrenci no, öğrenci numarası, okul no, okul numarası, id numarası, kimlik numarası`,
  otherId: `
    national id, integration id, employee id, staff id,
    dni, nif, nie, dni/nie, nif/nie, dni/pasaporte, cédula, rut, curp, documento, identificación,
    cpf,
    personalnummer,
    tc kimlik no, tc kimlik numarası, tc no, tckn, kimlik no`,
  plainId: `
    id, user id, identifier, code, uid,
    código, identificador, clave,
    kennnummer,
    kod`,
  /** An id in some lists, the place on the list in others. */
  number: `
    number, no, n, num, roll no, roll number, s no, sl no, sr no,
    número,
    nummer, nr, lfd nr,
    numara, sıra, sıra no`,
  fullName: `
    full name, display name, sortable name, first and last name, first name last name, name surname, name and surname,
    nombre completo, nombre y apellidos, nombre y apellido, nombres y apellidos, nombre apellidos,
    nome completo, nome e sobrenome,
    vollständiger name, vor und nachname, vorname nachname, vorname name,
    nom complet, prénom nom, prénom et nom,
    ad soyad, adı soyadı, adı ve soyadı, ad ve soyad, isim soyisim, tam adı`,
  invertedName: `
    last name first name, last first, surname name, surname first name,
    apellidos y nombre, apellidos y nombres, apellido y nombre, apellidos nombre, apellido nombre, apellidos nombres,
    sobrenome nome,
    name vorname, nachname vorname,
    nom prénom, nom et prénom, nom et prénoms, noms et prénoms,
    soyadı adı, soyad ad, фио`,
  /** The whole name, or the part of it that the other columns lack. */
  name: `
    name, names,
    nombre,
    nome,
    nom, noms,
    isim`,
  /** Heads a name, unless the values are numbers. */
  person: `
    student, students, pupil, pupils, learner, participant, attendee, person, member,
    alumno, alumna, alumno/a, alumnos, alumnado, estudiante, estudiantes, participante,
    aluno, aluna, aluno/a, alunos, estudante, discente,
    schüler, schüler/in, teilnehmer, teilnehmer/in, studierende, studierende/r, student/in,
    élève, élèves, étudiant, étudiante, étudiants,
    öğrenci`,
  givenName: `
    first name, first names, first, given name, given names, given, forename, forenames, fname,
    nombres, nombre de pila, primer nombre,
    primeiro nome, nome próprio, prenome,
    vorname, vornamen, rufname,
    prénom, prénoms,
    ad, adı, imię, имя`,
  middleName: `
    middle name, middle names, middle,
    segundo nombre,
    nome do meio,
    zweiter vorname,
    deuxième prénom,
    ikinci ad, ikinci adı`,
  familyName: `
    last name, last, surname, surnames, family name, family, lname, first surname, surname 1, last name 1,
    apellidos, apellido, primer apellido, apellido 1, 1er apellido, 1º apellido, apellido paterno, paterno,
    sobrenome, apelido, apelidos, último nome,
    nachname, familienname, zuname,
    nom de famille, nom d'usage,
    soyad, soyadı, soyisim, cognome, nazwisko, фамилия`,
  secondFamilyName: `
    second surname, second last name, second family name, surname 2, last name 2,
    segundo apellido, apellido 2, 2º apellido, 2do apellido, apellido materno, materno,
    segundo sobrenome`,
  email: `
    email, email address, emails, mail, user email, school email, email id,
    correo, correo electrónico, dirección de correo, dirección de correo electrónico, correo institucional,
    endereço de email, correio eletrónico, correio electrónico,
    email adresse, mailadresse,
    courriel, adresse de courriel, adresse email, adresse mail, adresse électronique, mél,
    eposta, eposta adresi`,
  username: `
    username, user, login, login id, login name, sis login id, netid,
    usuario, nombre de usuario, id de inicio de sesión sis, id de inicio de sesión del sis,
    nome de usuário, nome de utilizador, identificação de usuário, utilizador,
    benutzername, anmeldename, nutzername, benutzerkennung, kennung, sis anmelde id,
    nom d'utilisateur, identifiant, utilisateur,
    kullanıcı adı, kullanıcı`,
  group: `
    group, groups, group name, group 1, section, sections, section name, lab group, tutor group,
    grupo, grupos, sección, subgrupo,
    turma, seção,
    gruppe, gruppen,
    groupe, groupes,
    grup, gruplar, şube, şubesi`,
} as const;

/** Words that say whose name or address it is, and so add nothing. Folded. */
export const FILLER_WORDS = new Set(
  `student students s pupil learner participant legal of the del de la el alumno alumna estudiante do da aluno estudante
   des der schulers schuler l d du eleve etudiant ogrenci ogrencinin`.split(/\s+/),
);

/** Matches the folded heading of a column that is about somebody else. */
export const SOMEBODY_ELSE =
  /parent|guardian|mother|father|contact|teacher|instructor|advis|tutor|padre|madre|profes|respons|eltern|lehr|dozent|\b(pere|mere|pai|mae|veli|anne|baba)\b|enseignant|ogretmen/;

/** Matches the folded label of a row that sums up the others. Words that are also names must stand alone. */
export const SUMMARY = new RegExp(
  [
    '^(grand |sub)?(totals?|totale?s|totaux|totais|toplam|genel toplam|summe|gesamt(summe|zahl)?|insgesamt|anzahl)\\b',
    '^(points possible|puntos posibles|pontos possiveis|mogliche punkte|points possibles|max(imum)? points)',
    '^((class |overall )?average|mean|median|sum|count|suma|soma|promedio|media|mittelwert|durchschnitt|moyenne|ortalama)[^a-z]*$',
    '^\\d+ (students|pupils|people|rows|alumnos|estudiantes|alunos|schuler|teilnehmer|eleves|etudiants|ogrenci)$',
  ].join('|'),
);

/** Matches the folded name that Canvas gives to its stand-in for "student view". */
export const TEST_STUDENT =
  /^(test ?student|(estudiante|alumno) de prueba|(aluno|estudante) (de |do )?teste|testteilnehmer|(etudiant|eleve) test|test ogrencisi)$/;

/** What a list of staff says where a class list says "student". */
export const STAFF_WORDS =
  /\b(teachers?|staff( member)?|employees?|instructors?|lecturers?|profesor(a|es|ado)?|docentes?|emplead[oa]s?)\b/gi;

/** Matches a folded heading that is about a guardian. */
export const GUARDIAN =
  /\b(?:legal )?(parent(?: guardian)?|guardian|mother|father|carer|tutora?|padre|madre|responsable|apoderado|acudiente)s?(?: legal)?\b/;

export const PHONE = /\b(phone|telephone|mobile|cell|tel|tlf|telefono|movil|celular)\b/;
