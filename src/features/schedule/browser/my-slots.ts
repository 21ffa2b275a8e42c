import { compareText } from '#core/collections';
import type { Day } from '#core/time';
import type { Viewer } from '#core/viewer';
import { coursesIn, readItems } from '#features/planner/browser';
import type { LocalStore } from '#features/sync/browser';
import { readPlanned } from '#features/today/browser';
import { ownSlots, type Slot } from '../domain';

/** From the device alone: the viewer's sessions, and the classes and exams that they entered. */
export async function readMySlots(store: LocalStore, { id, site }: Viewer, span: [Day, Day]): Promise<Slot[]> {
  const items = await readItems(store);
  const official = (await readPlanned(store, id, ...span))
    .filter(({ carried }) => !carried.canManage || carried.teachers.some((teacher) => teacher.id === id))
    .map(({ session, carried }) => ({
      ...session,
      title: carried.name,
      detail: session.topic,
      isExam: session.type === 'exam',
      isOff: session.cancelled || session.free,
    }));

  return [...official, ...ownSlots(items, await coursesIn(store, items, id), span, site.zone)].sort((a, b) =>
    compareText(a.startsAt, b.startsAt),
  );
}
