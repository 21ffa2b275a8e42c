import { addMinutes, type Day } from '#core/time';
import { instantAt } from '#core/wall-clock';
import { daysOf, type PlannerItem } from '#features/planner/domain';
import type { Slot } from './contracts';

/** The classes and exams that someone entered themselves. Each slot's id begins with its item's. */
export function ownSlots(
  items: readonly PlannerItem[],
  courses: ReadonlyMap<string, string>,
  [firstDay, lastDay]: [Day, Day],
  zone: string,
): Slot[] {
  return items
    .filter(({ kind }) => kind === 'lesson' || kind === 'exam')
    .flatMap((item) =>
      daysOf(item, firstDay, lastDay).map((day) => {
        const startsAt = instantAt(day, item.time ?? '00:00', zone);
        const [title = '', detail = ''] = [courses.get(item.parentId ?? ''), item.title].filter(Boolean);

        return {
          id: `${item.id} ${day}`,
          title,
          detail,
          room: item.room,
          startsAt,
          endsAt: addMinutes(startsAt, item.minutes ?? 60),
          isExam: item.kind === 'exam',
          isOff: false,
        };
      }),
    );
}
