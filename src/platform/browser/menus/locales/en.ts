const en = {
  security: 'Sign-in and devices',
  securityHint: 'Password, two steps, passkeys and logins',
  notifications: 'Notifications',
  notificationsHint: 'What comes by e-mail and push',
  privacy: 'Privacy',
  privacyHint: 'The notice, your data and erasure',
  help: 'Help',
  helpHint: 'Report a problem, or contact us',
  schoolHint: 'The timetable, today’s board, excuses and warnings',
  board: 'Today at the school',
  boardHint: 'Rolls taken, rolls missing and who is absent',
  open: 'Open a class',
  openHint: 'By period and group, or cover another’s hour',
  excuses: 'Excuses',
  excusesHint: 'Requests and their decisions',
  atRisk: 'Students at risk',
  atRiskHint: 'Early warnings and follow-up notes',
  timetable: 'Timetable',
  timetableHint: 'The week, periods and home groups',
  groups: 'Lab groups',
  groupsHint: 'Make and fill groups, also offline',
  cards: 'Cards',
  cardsHint: 'Issue, print, import and block them',
  tablets: 'Shared tablets',
  tabletsHint: 'Enrol a kiosk, and see how each is doing',
  siteReport: 'School report',
  siteReportHint: 'By home group, class and period',
  rules: 'Attendance rules',
  rulesHint: 'Time to change marks, day absences and warnings',
  card: 'Attendance card',
  cardHint: 'Year totals and the last 30 days',
  administration: 'Administration',
  messages: 'Messages',
  messagesHint: 'Problems and questions that people sent',
  announcements: 'Announcements',
  announcementsHint: 'News, maintenance and outgoing mail',
  access: 'Access',
  accessHint: 'Sign-in rules, sign-up, single sign-on and API tokens',
  dataProtection: 'Data protection',
  dataProtectionHint: 'The privacy notice, erasure and retention',
  audit: 'Audit log',
  auditHint: 'Who did what, and when',
  statistics: 'Statistics',
  statisticsHint: 'New accounts and use',
};

declare module '#platform/browser/text' {
  interface Texts {
    menus: typeof en;
  }
}

export default en;
