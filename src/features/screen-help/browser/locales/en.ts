const en = {
  roll: {
    a: 'Tap a name to go from present to absent, late and on round. The dots beside a name have every status, a note and the history.',
    b: 'Each tap is saved on this device at once, and sent when there is a network. A closed roll can be reopened.',
    c: 'With a keyboard, the arrows move, 1 to 7 give a status, / searches and Ctrl+Z undoes.',
  },
  ownCheckIn: {
    a: 'Your teacher chooses how: scan or type the code on the wall, show your pass, or send a photo.',
    b: 'The code needs a network. Your pass works without one, and belongs to this phone alone.',
  },
  checkIn: {
    a: 'Once you start, everyone is absent until they check in. Your own mark on the roll outweighs a check-in.',
    b: 'A doubtful check-in is flagged, and counts unless you reject it. None proves that someone is in the room, so draw a few names now and then.',
  },
  members: {
    a: 'Import a spreadsheet, or paste a name on each line. You see what will change first, and importing again adds nobody twice.',
    b: 'Nobody needs an account to be on the roll. Invite students from the ⋮ menu if they should see their attendance or check themselves in.',
  },
  report: {
    a: 'The percentage counts the sessions that were held while a person was in the class.',
    b: 'Unless the points were changed, present and late count as attended, and very late and absent as missed. Excused, exempt and unmarked sessions are left out.',
  },
  gradebook: {
    a: 'Add an assessment, and type or paste its scores. Type “ex” to excuse someone. Weights count in proportion, so they need not add up to 100.',
    b: 'Students see a score, or a change to one, only once you publish it.',
  },
  people: {
    a: 'A person’s roles decide what they see, and they can hold several. Students usually come in with a class list.',
    b: 'To let someone sign in, open their page and invite them. No e-mail address is needed.',
  },
  board: {
    a: 'This follows today’s rolls as they reach the server. One that was taken with no network shows as missing until its device connects.',
  },
  excuses: {
    a: 'Students and guardians ask for whole days or single sessions, before or after. Supervisors decide, and teachers do for their own class’s sessions.',
    b: 'A granted excuse replaces an absence, and leaves alone what was attended.',
  },
  warnings: {
    a: 'A student is listed for falling below the required percentage, for absences in a row, or for a sharp drop. A class is looked at ten minutes after its last mark.',
    b: 'Open a student to leave a follow-up note. Administrators set the thresholds.',
  },
  timetable: {
    a: 'Start with a school year. A shift holds the day’s periods, a study plan is a course of study, and a home group is the students who share a timetable.',
    b: 'Then import or fill in each home group’s week. Its sessions are made from that.',
  },
  cards: {
    a: 'A card stands for one person. Tap existing cards to issue them, import their numbers, or print new ones.',
    b: 'Block a lost card. Each device refuses it from its next sync on.',
  },
  settings: {
    a: 'An area that is switched off disappears for everyone. Its records stay, and come back with it.',
  },
  tablets: {
    a: 'Open this screen on the tablet itself, and enrol it. That signs you out there. Teachers then open their class with their card and PIN.',
    b: 'It works for five weeks with no network.',
  },
  backups: {
    a: 'A backup holds everything, and is not encrypted. Copy the files to another machine, since they are lost with this disk.',
    b: 'To bring one back, run “adsum restore” on the server.',
  },
  events: {
    a: 'An event has no list: people are let in at the door, by identity document or by a programme’s pass.',
    b: 'Each date has its own count and capacity. A programme joins events into a campaign with passes and points.',
  },
  door: {
    a: 'Hold a document or a pass to the camera, use a reader, or type the number. You can override most refusals, and that is recorded under your name.',
    b: 'With no network, keep scanning. This device then knows only its own scans, and sends them later.',
  },
  selection: {
    a: 'The registrar fills the catalogue and opens the period. Finance clears students, where that is asked for.',
    b: 'A seat is a student’s from the moment they add the course. They are enrolled once their advisor approves.',
  },
  device: {
    a: 'Marks are saved here first, and stay until the server has answered for each. They outlast a reload, a closed browser and signing out.',
    b: 'One that the server refuses stays here with the reason. Don’t clear the browser’s data while any are waiting.',
  },
  ledger: {
    a: 'Every mark is added to a signed record, in which nothing can be changed or removed unnoticed. A correction is a new line.',
    b: 'A student’s receipt proves that their mark is in it. Anyone can check a receipt or an export, with no account.',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    'screen-help': typeof en;
  }
}

export default en;
