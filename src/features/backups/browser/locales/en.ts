const en = {
  title: 'Backups',
  hint: 'Copies of everything on this server: records, photos and keys.',
  open: 'See the backups, or make one',
  failing: 'Failed',
  off: 'This server makes no backups. Whoever runs it can give it a folder for them, with --backup-folder.',
  last: 'The last backup was made on {{moment}}.',
  noneYet: 'There is no backup yet.',
  failed: 'The backup on {{moment}} failed: {{cause}}',
  every_one: 'A backup is made every hour.',
  every_other: 'A backup is made every {{count, number}} hours.',
  next: 'The next is due on {{moment}}.',
  unscheduled: 'No backups are scheduled. Whoever runs the server can switch them on, with --backup-hours.',
  keep_one: 'The latest is kept on the server, in',
  keep_other: 'The latest {{count, number}} are kept on the server, in',
  now: 'Back up now',
  made: 'The backup was made.',
  kept: 'On the server',
  keptHint:
    'They hold all data and the signing keys, so they cannot be downloaded here. Whoever runs the server should copy them to another machine, and can bring one back with “adsum restore”.',
  none: 'None yet',
  scheduled: 'Scheduled',
  manual: 'Made on request',
  megabytes: '{{size, number}} MB',
};

declare module '#platform/browser/text' {
  interface Texts {
    backups: typeof en;
  }
}

export default en;
