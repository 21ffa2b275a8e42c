import { defineProblems } from '#core/problem';

export const classProblem = defineProblems({
  'class-creation-forbidden': [403, 'Here the office creates the classes.'],
  'course-not-found': [404, 'This course does not exist, or others teach it too.'],
  'course-exists': [409, 'The course "{{name}}" already exists.'],
  'class-not-found': [404, 'This class does not exist, or is not one of yours.'],
  'class-code-not-found': [404, 'There is no class with the code {{code}} among yours.'],
  'class-code-taken': [409, 'Another class already has the code {{code}}.'],
  'not-a-teacher': [400, '{{name}} does not have the teacher role.'],
  'class-needs-teacher': [400, 'A class needs at least one teacher.'],
  'group-not-found': [404, 'This group does not exist in this class.'],
  'group-exists': [409, 'This class already has a group called "{{name}}".'],
  'moved-since': [409, '{{name}} has been moved to another group since.'],
  'not-a-member': [400, 'This person is not in the class.'],
  'person-archived': [409, '{{name}} is archived. An administrator can bring them back.'],
  'enrolments-overlap': [409, "These dates overlap another of this person's enrolments."],
});
