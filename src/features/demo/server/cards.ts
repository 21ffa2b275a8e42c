import { hash } from 'node:crypto';

import { KEY_TYPE, publicKeyText, sign } from '#core/signature';
import { addCard } from '#features/cards/server';
import { enrolKiosk, reportStatus, setKioskPin } from '#features/kiosk/server';
import type { Person } from '#features/people/domain';
import { type Context, newId } from '#platform/server/context';
import type { DemoCard } from '../domain';
import { daysAgo } from './acting';
import { CLASSES, nameOfStudent, STAFF } from './school';
import type { School } from './seed';

export const DEMO_PIN = '2468';

/** Seven bytes, as an NTAG has. */
function chipOf(label: string): string {
  return `04${hash('sha256', label).slice(0, 12).toUpperCase()}`;
}

/** What a visitor with no reader can pretend to tap. */
export const DEMO_CARDS: DemoCard[] = [
  ...[1, 2, 4].map((place): DemoCard => {
    const { givenName, familyName } = STAFF[place] as (typeof STAFF)[number];

    return { kind: 'staff', name: `${givenName} ${familyName}`, chipId: chipOf(`staff ${place}`) };
  }),
  ...[0, 1, 2, 3].map(
    (place): DemoCard => ({ kind: 'pupil', name: nameOfStudent(place).join(' '), chipId: chipOf(`student ${place}`) }),
  ),
  { kind: 'blocked', name: nameOfStudent(1).join(' '), chipId: chipOf('lost') },
  { kind: 'unknown', name: '', chipId: chipOf('unknown') },
];

/** It was last heard of yesterday, with marks that it had yet to send. */
async function enrolTablet(now: Context, { operator }: School): Promise<void> {
  const context = daysAgo(now, 1);
  const keys = await crypto.subtle.generateKey(KEY_TYPE, false, ['sign']);
  const publicKey = await publicKeyText(keys.publicKey);

  const { id } = await enrolKiosk(context, operator, {
    ...{ keyId: newId(), publicKey, proof: await sign(keys.privateKey, 'key', publicKey), exitPin: DEMO_PIN },
    ...{ name: 'Science wing', room: CLASSES[0]?.room ?? '', idleMinutes: 2, quietSeconds: 15, usesCamera: false },
  });

  await reportStatus(
    context,
    { ...operator, kind: 'kiosk', id, roles: [] },
    { version: '0.1.0', clock: Date.parse(context.now()) - 42_000, backlog: 3, events: [] },
  );
}

/** The last few students have yet to get a card. */
export async function handOutCards(context: Context, school: School): Promise<void> {
  const { operator, staff, students } = school;
  const give = (person: Person, label: string, blocked?: 'lost'): Promise<string> =>
    addCard(context, operator, person, { key: `chip:${chipOf(label)}`, blocked });

  await give(students[1] as Person, 'lost', 'lost');
  for (const [place, student] of students.slice(0, -3).entries()) await give(student, `student ${place}`);
  for (const [place, person] of staff.entries()) await give(person, `staff ${place}`);

  await Promise.all(staff.map(({ id }) => setKioskPin(context, operator, id, { pin: DEMO_PIN })));
  await enrolTablet(context, school);
}
