const en = {
  now: 'Now',
  next: 'Next',
  findRoom: 'Find the room',
  takeRoll: 'Take roll',
  continueRoll: 'Continue roll',
  letThemCheckIn: 'Let them check in',
  followCheckIn: 'Follow the check-in',
  checkIn: 'Check in now',
  readCards: 'Read cards',
  viewRoll: 'View roll',
  startNow: 'Start an unplanned session',
  earlierWeek: 'The week before',
  laterWeek: 'The week after',
  noSessions: 'No sessions on this day',
  noClasses: {
    title: 'You have no classes yet',
    staff: 'Create a class, add its list and plan its sessions. The one that is on will then be waiting here.',
    student: 'Your classes will appear here once you are enrolled in them.',
    action: 'Go to classes',
  },
  nothingSaved: {
    title: 'Nothing is saved on this device yet',
    text: 'Connect once, and your classes will be here without a network from then on.',
  },
  openClass: 'Open a class by period',
  board: 'Today at the school',
};

declare module '#platform/browser/text' {
  interface Texts {
    today: typeof en;
  }
}

export default en;
