import { defineProblems } from '#core/problem';

export const quizProblem = defineProblems({
  'quiz-not-found': [404, 'There is no such quiz, or it is not yours to see.'],
  'attempt-not-found': [404, 'There is no such attempt, or it is not yours to see.'],
  'question-not-found': [404, 'This quiz has no such question or option.'],
  'question-needs-options': [400, 'Question {{number}} needs at least two options.'],
  'question-needs-key': [400, 'Question {{number}} needs its correct answer.'],
  'question-needs-one-key': [400, 'Question {{number}} must have exactly one correct option.'],
  'quiz-window': [400, 'It must close after it opens.'],
  'quiz-empty': [400, 'Add a question before you publish it.'],
  'quiz-changed': [409, 'Someone else has changed this since you opened it. Open it afresh.'],
  'quiz-begun': [
    409,
    'People have begun, so it stays published and keeps its kind, its questions and their options. You can still correct wording, marks and correct answers.',
  ],
  'quiz-revealed': [
    409,
    'It has closed and its answers have been shown, so it cannot open again. Make a copy instead.',
  ],
  'quiz-not-open': [409, 'This is not open now.'],
  'quiz-own': [403, 'You can see the answers, so you cannot take part.'],
  'quiz-needs-points': [403, 'You need {{points}} points to enter.'],
  'quiz-needs-class': [403, 'Only students of {{name}} can enter.'],
  'quiz-no-attempts': [409, 'You have used all your attempts.'],
  'attempt-ended': [409, 'This attempt had ended when the answer arrived, so the answer does not count.'],
  'attempt-running': [409, 'This attempt is still running.'],
  'marks-above-question': [400, 'This question is worth {{marks}} at most.'],
  'contest-final': [409, 'This contest has closed, so only an administrator can change it.'],
  'contest-needs-field': [400, 'Say which field the contest is in.'],
  'contest-points-limit': [400, "A student's contest can be worth {{points}} points at most."],
  'too-many-contests': [409, 'A student can create {{weekly}} contests in a week.'],
});
