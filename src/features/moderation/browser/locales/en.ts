const en = {
  title: 'Moderation',
  report: 'Report',
  reason: 'What is wrong with it?',
  whoSees: 'Administrators see this one item and your name. Its author is not told who reported it.',
  send: 'Send the report',
  sent: 'The administrators have been told.',
  waiting: 'Waiting',
  decided: 'Decided',
  by: 'Reported by {{name}}',
  remove: 'Remove it',
  keep: 'Keep it',
  open: 'Open',
  none: 'No reports here',
  noneText: 'People can report materials, reviews, posts, comments, contests and messages.',
  outcomes: {
    removed: 'Removed',
    kept: 'Kept',
  },
  kinds: {
    material: 'Material',
    review: 'Review',
    message: 'Message',
    post: 'Post',
    comment: 'Comment',
    contest: 'Contest',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    moderation: typeof en;
  }
}

export default en;
