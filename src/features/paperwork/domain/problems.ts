import { defineProblems } from '#core/problem';

export const paperworkProblem = defineProblems({
  'document-type-not-found': [404, 'This document cannot be requested.'],
  'document-request-not-found': [404, 'There is no such request, or it is not yours to see.'],
  'document-details-needed': [400, 'The registrar needs an answer to: {{question}}'],
  'document-step-taken': [409, 'This request has moved on, so that step cannot be taken.'],
  'document-reason-needed': [400, 'Tell the student why.'],
  'too-many-document-requests': [409, 'You have {{limit}} requests open. Wait until one is ready.'],
  'document-unknown': [404, 'No document has this code. Check it, and if it is right, the document is not valid.'],
  'document-unissued': [409, 'No document has been generated for this request.'],
  'student-not-enrolled': [409, '{{name}} is in no class now, so enrolment cannot be certified.'],
});
