import { defineProblems } from '#core/problem';

export const importProblem = defineProblems({
  'row-archived': [409, '{{name}} is archived. An administrator can bring them back.'],
  'row-staff-unchanged': [403, "{{name}} is staff, so only an administrator's import changes their details."],
  'row-gains-role': [409, '{{name}} is here already, and gets this role too.'],
  'no-guardian-column': [
    422,
    'No column holds the name of a guardian. Give one a heading such as "Guardian", "Mother" or "Parent 1 name".',
  ],
  'guardian-unnamed': [422, 'A guardian has an address or a phone, but no name.'],
  'guardian-email-unreadable': [422, '"{{text}}" is not an e-mail address.'],
  'guardian-phone-unreadable': [422, '"{{text}}" is not a phone number.'],
  'guardians-too-many': [409, '{{name}} has {{limit}} guardians already.'],
  'row-email-unchanged': [
    403,
    'This person has an account, so their address stays. An administrator can change it to {{email}} on their page.',
  ],
});
