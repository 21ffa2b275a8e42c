import { type Actor, worksHere } from '#core/actor';

/** `shared` is those with whom one shares a class: as teacher, as student, or through a child. */
export const REACHES = ['nobody', 'shared', 'anyone'] as const;
export type Reach = (typeof REACHES)[number];

export const DIRECTIONS = [
  'studentToStudent',
  'studentToStaff',
  'staffToStudent',
  'guardianToStaff',
  'staffToGuardian',
] as const;
export type ChatRules = Record<(typeof DIRECTIONS)[number], Reach>;

export const DEFAULT_CHAT_RULES: ChatRules = {
  studentToStudent: 'shared',
  studentToStaff: 'shared',
  staffToStudent: 'shared',
  guardianToStaff: 'shared',
  staffToGuardian: 'shared',
};

export const PARTIES = ['staff', 'student', 'guardian'] as const;
export type Party = (typeof PARTIES)[number];

export const MOST_MEMBERS = 100;
export const MESSAGE_LENGTH = 4000;

/** Someone with several roles counts as the first of these that they are. */
export function partyOf(person: Pick<Actor, 'roles'>): Party {
  if (worksHere(person)) return 'staff';

  return person.roles.includes('student') ? 'student' : 'guardian';
}

export function reachOf(rules: ChatRules, from: Party, to: Party): Reach {
  const table: Record<Party, Record<Party, Reach>> = {
    staff: { staff: 'anyone', student: rules.staffToStudent, guardian: rules.staffToGuardian },
    student: { staff: rules.studentToStaff, student: rules.studentToStudent, guardian: 'nobody' },
    guardian: { staff: rules.guardianToStaff, student: 'nobody', guardian: 'nobody' },
  };

  return table[from][to];
}
