import { defineProblems } from '#core/problem';

export const rosterProblem = defineProblems({
  'no-person-column': [
    400,
    'No column says who a row is about. Give one a heading such as "Student ID", "E-mail" or "Name".',
  ],
  'person-unmatched': [400, '"{{value}}" matches nobody here, or more than one person.'],
  // Why a file is refused.
  'roster-no-name-column': [
    422,
    'This does not look like a class list: no column holds names, e-mail addresses or user names. It begins with "{{start}}".',
  ],
  'roster-no-rows': [422, 'The list has headings but nobody below them.'],
  'roster-no-people': [422, 'No row of the list could be read as a person. Row {{row}}, for one, holds "{{text}}".'],
  'roster-ids-ruined': [
    422,
    'A spreadsheet has shortened the ids to the like of {{id}}, and their digits are lost. Export the list again, and import it without saving it as CSV.',
  ],
  'roster-no-such-row': [422, 'Row {{row}} is empty, so it cannot be the header.'],
  'roster-column-twice': [422, 'Columns {{first}} and {{second}} were given the same meaning. Ignore one of them.'],

  // Why a row is skipped.
  'row-title': [422, 'A title or note above the list.'],
  'row-repeated-header': [422, 'The headings again.'],
  'row-summary': [422, '"{{text}}" is a total or a summary, not a person.'],
  'row-note': [422, '"{{text}}" is a note, not a name.'],
  'row-test-student': [422, 'The test student of a learning platform.'],
  'row-no-name': [422, 'No name, e-mail address or user name.'],
  'row-too-long': [422, 'A value is longer than {{limit}} characters.'],
  'row-id-ruined': [422, 'A spreadsheet has shortened the id of {{name}} to {{id}}. Type it in full, as text.'],
  'row-duplicate': [422, '{{name}} is already in row {{first}}.'],
  'row-id-repeated': [422, '{{name}} has the id {{id}}, which row {{first}} gives to {{other}}.'],
  'row-username-repeated': [422, '{{name}} has the user name {{username}}, which row {{first}} gives to {{other}}.'],

  // Why a row is held back, or imported only in part.
  'row-id-conflict': [409, 'The id {{value}} belongs to {{known}}, but the list gives it to {{listed}}.'],
  'row-username-conflict': [409, 'The user name {{value}} belongs to {{known}}, but the list gives it to {{listed}}.'],
  'row-email-conflict': [409, 'The address {{value}} belongs to {{known}}, but the list gives it to {{listed}}.'],
  'row-username-contested': [409, 'The user name stays {{username}}, because another row also claims it.'],
  'row-username-taken': [409, 'The user name {{username}} was left out, because it belongs to someone else.'],
});
