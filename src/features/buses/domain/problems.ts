import { defineProblems } from '#core/problem';

export const busProblem = defineProblems({
  'gtfs-not-zip': [400, 'A GTFS feed is a zip file, and this one is not, or is damaged.'],
  'gtfs-lacks': [400, 'This GTFS feed lacks {{name}}.'],
  'gtfs-too-large': [
    413,
    'This feed has more than {{limit}} of {{name}}. Cut it down to the lines that serve the campus.',
  ],
  'gtfs-bad-value': [400, '"{{value}}" is not a valid {{name}}.'],
  'gtfs-unknown': [400, 'It names the {{name}} "{{value}}", which the feed lacks.'],
  'gtfs-untimed': [400, 'It needs two stops, and times that never go back, on the first and last at least.'],
  'bus-time-unreadable': [400, '"{{text}}" is not a time. Write 7:30, or 7:00-9:00/20 for every 20 minutes.'],
  'bus-stop-in-use': [409, 'The line {{name}} calls at this stop. Take it off the line first.'],
  'bus-takes-no-requests': [409, 'Seats cannot be requested on this line.'],
  'bus-not-running': [409, 'No such bus leaves in the next {{days}} days.'],
});
