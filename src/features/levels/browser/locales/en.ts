const en = {
  title: 'My points',
  points_one: 'point',
  points_other: 'points',
  level: 'Level {{number}}',
  toNext_one: '{{count}} more point to {{name}}',
  toNext_other: '{{count}} more points to {{name}}',
  top: 'You are at the highest level.',
  from: 'From {{points}} points',
  reached: 'Reached',
  history: 'History',
  none: 'No points yet',
  noneText: 'Contests and exams earn points when they close.',
  toContests: 'See the contests',
  levels: 'Levels',
  levelsHint: 'What no level unlocks is for staff only.',
  add: 'Add a level',
  edit: 'Edit the level',
  removed: 'The level was removed.',
  nameHint: 'Without one, it goes by its number.',
  needed: 'Points needed',
  opens: 'Unlocks',
  unlocks: {
    materials: 'Adding materials',
    studyGroups: 'Creating study groups',
    contests: 'Creating contests',
  },
  locked: {
    materials: 'You can add materials from {{needed}} points. You have {{points}}.',
    studyGroups: 'You can create study groups from {{needed}} points. You have {{points}}.',
    contests: 'You can create contests from {{needed}} points. You have {{points}}.',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    levels: typeof en;
  }
}

export default en;
