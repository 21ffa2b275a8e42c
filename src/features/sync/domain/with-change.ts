import { addDays } from '#core/time';
import { groupOn, type Member } from '#features/classes/domain';
import type { Change } from './changes';
import type { CarriedClass } from './contracts';

function moved(member: Member, { id, groupId, day }: Extract<Change, { kind: 'move' }>): Member {
  if (groupOn(member, day) === groupId) return member;

  const firstDay = member.enrolments.some((stay) => stay.groupId) ? day : null;
  const enrolments = member.enrolments.map((stay) =>
    stay.groupId && (stay.lastDay ?? day) >= day ? { ...stay, lastDay: addDays(day, -1) } : stay,
  );

  return { ...member, enrolments: groupId ? [...enrolments, { id, groupId, firstDay, lastDay: null }] : enrolments };
}

/** The class as it will be once the server has the change. Doing it twice is the same as once. */
export function withChange(carried: CarriedClass, change: Change): CarriedClass {
  if (change.kind === 'group' && !carried.groups.some(({ id }) => id === change.id))
    return { ...carried, groups: [...carried.groups, { id: change.id, name: change.name, archived: false }] };

  if (change.kind === 'move')
    return {
      ...carried,
      members: carried.members.map((one) => (change.personIds.includes(one.id) ? moved(one, change) : one)),
    };

  if (change.kind === 'seating')
    return { ...carried, seats: [...carried.seats.filter(({ groupId }) => groupId !== change.groupId), change] };

  if (change.kind === 'card' && !carried.cards.some(({ key }) => key === change.key))
    return { ...carried, cards: [...carried.cards, { key: change.key, personId: change.personId }] };

  return carried;
}
