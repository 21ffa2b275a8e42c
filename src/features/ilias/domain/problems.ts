import { defineProblems } from '#core/problem';

export const iliasProblem = defineProblems({
  'ilias-not-set-up': [409, 'An administrator has yet to say where ILIAS is.'],
  'ilias-not-soap': [
    424,
    'That address does not answer as the SOAP server of ILIAS does ({{cause}}). It ends in /soap/server.php.',
  ],
  'ilias-lacks-call': [424, 'This ILIAS does not offer {{name}} over SOAP.'],
  'ilias-sign-in': [409, 'Sign in to ILIAS first. Its sessions end after a while.'],
  'ilias-refused': [424, 'ILIAS refused {{name}}: {{cause}}'],
  'ilias-list-not-found': [404, 'ILIAS shows you no such alumnos.csv. If it was moved, import it again.'],
  'ilias-class-of-another': [409, 'A colleague has imported this course. Ask them to add you to its class.'],
  'ilias-not-linked': [409, 'This class was not imported from ILIAS.'],
  'ilias-not-held': [409, 'Take the roll of this session and close it first.'],
  'ilias-other-file': [409, 'The AsistenciaPracticas.csv in ILIAS has other columns, so it was left alone.'],
  'ilias-not-stored': [
    424,
    'ILIAS answered that it had saved the file, but it does not have the new rows. Some versions do that. The session is not published: download the file and upload it yourself.',
  ],
  'ilias-marks-changed': [409, 'A mark changed while the file was being sent. Publish the session again.'],
});
