import { defineProblems } from '#core/problem';

export const chatProblem = defineProblems({
  'conversation-not-found': [404, 'There is no such conversation, or you are not in it.'],
  'message-not-found': [404, 'There is no such message, or it is not yours to see.'],
  'recipient-not-found': [404, 'You cannot write to this person.'],
  'conversation-closed': [403, 'You cannot write in this conversation.'],
  'message-empty': [400, 'Write something, or add a file.'],
  'message-key-taken': [409, 'You have sent another message with this key.'],
  'too-many-messages': [429, 'You are writing very fast. Your messages will go in a minute.'],
  'too-many-conversations': [429, 'You have begun many conversations. Try again in an hour.'],
  'group-full': [409, 'A group can have {{limit}} people at most.'],
  'administrator-unblockable': [409, 'Administrators cannot be blocked. You can report a message of theirs.'],
});
