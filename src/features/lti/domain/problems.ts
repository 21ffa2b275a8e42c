import { defineProblems } from '#core/problem';

export const ltiProblem = defineProblems({
  'lti-platform-not-found': [404, 'Adsum does not know this learning platform. An administrator must add it.'],
  'lti-platform-exists': [409, 'A platform with this issuer and client id has been added already.'],
  'lti-launch-spent': [
    401,
    'This link was used already, took too long, or began in another tab. Open it again from your course.',
  ],
  'lti-launch-declined': [401, 'The learning platform declined to sign you in ({{cause}}).'],
  'lti-launch-invalid': [401, 'The message of the learning platform cannot be trusted ({{cause}}).'],
  'lti-deployment-unknown': [403, 'An administrator has yet to allow the deployment {{id}} of this platform.'],
  'lti-no-course': [400, 'Open Adsum from a link inside a course, as one of its teachers or students.'],
  'lti-class-not-ready': [409, 'Your teacher has yet to open Adsum from this course.'],
  'lti-sign-in-first': [
    403,
    'Your account can do more than a learning platform may vouch for. Sign in to Adsum, and open the link again.',
  ],
  'lti-not-linked': [409, 'This class was not opened from a learning platform.'],
  'lti-service-missing': [
    409,
    'The platform has not given Adsum its {{service}} service. Switch it on there, and open the link again.',
  ],
  'lti-service-failed': [424, 'The {{service}} service of the platform answered {{cause}}.'],
  'lti-roster-empty': [424, 'The platform lists nobody in this course, so nothing was changed.'],
});
