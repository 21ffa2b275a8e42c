const en = {
  find: 'Find a student',
  assign: 'Assign an advisor',
  assignHint: 'An administrator gives teachers the role of advisor. Without one, the registrar decides.',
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
