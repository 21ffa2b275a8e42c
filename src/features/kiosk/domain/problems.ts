import { defineProblems } from '#core/problem';

export const kioskProblem = defineProblems({
  'kiosk-not-found': [404, 'This tablet does not exist, or was revoked.'],
  'kiosk-needs-room': [
    413,
    'A tablet holds up to {{limit}} classes. Give this one a room, so that it holds only those that meet there.',
  ],
  'kiosk-staff-unknown': [403, 'Whoever was signed in on the tablet is not on the staff here.'],
  'kiosk-pin-missing': [403, 'You have no PIN for tablets yet. Set one in the app, under Account.'],
  'kiosk-pin-locked': [403, 'The PIN was wrong too many times. Try again in {{minutes}} min.'],
  'kiosk-no-class': [409, 'No class is open yet. Wait for the teacher.'],
});
