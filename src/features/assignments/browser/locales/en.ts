const en = {
  title: 'Assignments',
  one: 'Assignment',
  add: 'Set an assignment',
  none: 'No assignments yet',
  instructions: 'Instructions',
  due: 'Due',
  dueAt: 'Due {{moment}}',
  maximum: 'Highest score',
  weight: 'Weight in the gradebook',
  removed: 'The assignment was removed, from the gradebook too.',
  countIn_one: '{{count}} handed in',
  countIn_other: '{{count}} handed in',
  toMark_one: '{{count}} to mark',
  toMark_other: '{{count}} to mark',
  returned: 'Returned',
  late: 'Late',
  handedIn: 'Handed in',
  handedInLate: 'Handed in late',
  missing: 'Missing',
  pending: 'Not yet',
  own: 'Your work',
  answer: 'Answer or note',
  handIn: 'Hand in',
  replace: 'Replace my work',
  willBeLate: 'The due date has passed, so what you hand in now is marked as late.',
  outOf: 'out of {{maximum}}',
  everyone: 'Students’ work',
  nobody: 'The class has no students yet',
  score: 'Score, out of {{maximum}}',
  scoreHint: 'It goes to the gradebook, and the student sees it at once.',
  feedback: 'Feedback',
  return: 'Return',
};

declare module '#platform/browser/text' {
  interface Texts {
    assignments: typeof en;
  }
}

export default en;
