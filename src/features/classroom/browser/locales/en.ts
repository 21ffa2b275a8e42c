const en = {
  title: 'Classroom',
  tabs: {
    stream: 'Stream',
    work: 'Work',
    lectures: 'Lectures',
    private: 'Private',
  },
  archived: 'This class is archived, so its classroom can only be read.',
  addPost: 'Write a post',
  addLecture: 'Add a lecture',
  publish: 'Post',
  text: 'Text',
  lectureTitle: 'Title',
  weekNumber: 'Week',
  week: 'Week {{week}}',
  latest: 'Latest posts',
  noPosts: 'Nobody has posted yet',
  noPostsText: 'The whole class reads what is posted here, and can comment.',
  noLectures: 'No lectures yet',
  noLecturesText: 'The teacher’s notes and slides stand here, by week.',
  edited: 'edited',
  postBy: 'the post by {{name}}',
  postRemoved: 'The post was removed.',
  comments_zero: 'Comment',
  comments_one: '{{count}} comment',
  comments_other: '{{count}} comments',
  commentBy: 'the comment by {{name}}',
  commentRemoved: 'The comment was removed.',
  writeComment: 'Write a comment',
  send: 'Send',
  private: {
    title: 'Private comments',
    forStudent: 'Only you and the teachers of this class read these.',
    forTeacher: 'Only the student and the teachers of this class read these.',
    waits: 'Unanswered',
  },
};

declare module '#platform/browser/text' {
  interface Texts {
    classroom: typeof en;
  }
}

export default en;
