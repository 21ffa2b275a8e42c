import { defineProblems } from '#core/problem';

export const peopleProblem = defineProblems({
  'not-an-advisor': [400, '{{name}} is not an advisor, or would be their own.'],
  'person-not-found': [404, 'This person does not exist, or is not one of yours.'],
  'name-required': [400, 'A person needs a given name or a family name.'],
  'external-id-taken': [409, 'The id {{externalId}} already belongs to {{name}}.'],
  'person-username-taken': [409, 'The user name {{username}} already belongs to {{name}}.'],
  'own-administration': [409, 'You cannot take away your own access. Ask another administrator.'],
  'last-administrator': [409, 'This is the only administrator who can sign in. Make another one first.'],
  'email-locked': [403, 'This person has an account, so only an administrator can change their e-mail address.'],
  'not-a-guardian': [400, '{{name}} does not have the guardian role, or is this student.'],
  'person-erased': [409, 'This person was erased.'],
  'not-a-photo': [400, 'This file is not a JPEG, PNG or WebP picture.'],
  'photo-not-found': [404, 'This person has no photo.'],
});
