import { defineProblems } from '#core/problem';

export const doorProblem = defineProblems({
  'already-in': [409, 'This person is in already.'],
  'door-closed': [409, 'This event is cancelled, or is not on now.'],
  'door-invalid': [400, 'This is not a valid document.'],
  'door-audience': [403, 'This person is outside the audience of the event.'],
  'door-full': [409, 'The event is full.'],
  'admission-not-found': [404, 'There is no such admission at one of your events.'],
  'participant-anonymous': [409, 'Nothing is kept about this participant, so no details can be added.'],
  'head-count-differs': [422, '{{name}}: {{admitted}} are shown as admitted, but the ledger has {{counted}}.'],
  'admission-differs': [422, 'The admission in entry {{position}} is not stored as the ledger has it.'],
});
