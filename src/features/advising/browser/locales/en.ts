const en = {
  find: 'Find a student',
  assign: 'Assign an advisor',
  assignHint: 'An administrator gives teachers the role of advisor. Without one, the registrar decides.',
  assigned_one: '{{name}} now advises this student.',
  assigned_other: '{{name}} now advises these {{count}} students.',
  unassigned_one: 'The student now has no advisor.',
  unassigned_other: '{{count}} students now have no advisor.',
  students: 'Students',
  advisor: 'Advisor',
  advisedBy: 'Advisor: {{name}}',
  noAdvisor: 'No advisor',
  eligible: 'Eligible for a graduation project',
  confirmedOn: 'Confirmed on {{moment}}',
  advisees: 'My advisees',
  noAdvisees: 'The registrar has given you none yet.',
};

declare module '#platform/browser/text' {
  interface Texts {
    advising: typeof en;
  }
}

export default en;
