import type { Actor } from '#core/actor';
import type { Language } from '#core/languages';
import { addDays, dayAt, weekdayOf } from '#core/time';
import { saveAccount } from '#features/accounts/server';
import { announce } from '#features/notifications/server';
import type { Person } from '#features/people/domain';
import { OUTLINE } from '#features/privacy/domain';
import { fileRequest, publishNotice, saveConsent } from '#features/privacy/server';
import { saveSignUpPolicy, signUp } from '#features/sign-up/server';
import { todayAt } from '#features/sites/server';
import { noteUse } from '#features/statistics/server';
import { answerEnquiry, listEnquiries, writeAsPerson } from '#features/support/server';
import type { Context } from '#platform/server/context';
import { actorOf, daysAgo } from './acting';
import { seededRandom } from './random';

const DAYS_OF_USE = 63;
const STUDENTS_WITH_ACCOUNTS = 20;

const BLANKS = {
  en: [
    'Riverside College, a made-up school.',
    'The school does so as a public task.',
    'For as long as the law on school records asks.',
    'the data protection authority',
  ],
  es: [
    'Riverside College, un centro inventado.',
    'El centro lo hace como misión de interés público.',
    'Durante el tiempo que exige la ley sobre expedientes escolares.',
    'la autoridad de protección de datos',
  ],
};

function filledIn(language: Language): string {
  const answers = BLANKS[language].values();

  return OUTLINE[language].replace(/\[.*?\]/g, () => answers.next().value ?? '');
}

interface Office {
  operator: Actor;
  staff: Person[];
  students: Person[];
}

/** Students join over the weeks, and most of them open the app on most school days. */
async function joinAndUse(context: Context, { operator, students }: Office, passwordHash: string): Promise<Actor[]> {
  const random = seededRandom(5);
  const joiners = students.slice(-STUDENTS_WITH_ACCOUNTS);

  for (const person of joiners) {
    const since = Math.ceil(DAYS_OF_USE * random() ** 0.5);
    await saveAccount(daysAgo(context, since), person.id, { username: person.username ?? person.id, passwordHash });

    for (let days = since; days >= 0; days--) {
      const then = daysAgo(context, days);
      const isSchoolDay = weekdayOf(dayAt(then.now(), operator.site.zone)) <= 5;

      if (random() < (isSchoolDay ? 0.8 : 0.15)) await noteUse(then, actorOf(person, operator));
    }
  }

  return joiners.map((person) => actorOf(person, operator));
}

/** What the administrator finds waiting: a notice with its consents, messages, a sign-up and a request for erasure. */
export async function runOffice(context: Context, office: Office, passwordHash: string): Promise<void> {
  const { operator } = office;
  const joiners = await joinAndUse(context, office, passwordHash);
  const [asker, leaver] = joiners as [Actor, Actor];
  const student = actorOf(office.students[0] as Person, operator);

  await publishNotice(daysAgo(context, DAYS_OF_USE), operator, { en: filledIn('en'), es: filledIn('es') });
  for (const person of [...joiners.slice(3), student, ...office.staff.map((one) => actorOf(one, operator))])
    await saveConsent(context, person, { version: 1, agrees: true });

  await writeAsPerson(
    daysAgo(context, 3),
    student,
    { kind: 'contact', text: 'My photo is from last year. May I change it?' },
    '',
  );
  const [first] = (await listEnquiries(context, student, { own: true })).enquiries;
  await answerEnquiry(
    daysAgo(context, 2),
    operator,
    first?.id ?? '',
    'Of course. You can do it yourself, under Account.',
    false,
  );
  await writeAsPerson(
    daysAgo(context, 1),
    asker,
    { kind: 'problem', text: 'The code on the projector in Lab 3 is hard to scan from the back.' },
    '',
  );
  await fileRequest(daysAgo(context, 1), leaver);

  await saveSignUpPolicy(context, operator, { mode: 'approval', domains: [] });
  await signUp(
    context,
    { givenName: 'Noor', familyName: 'Visser', email: 'noor.visser@riverside.example', language: 'en' },
    { hasMail: false },
  );

  const day = addDays(todayAt(context, operator), 5);
  await announce(context, operator, {
    title: 'The server is being moved',
    body: 'You can take the roll as usual. Marks are sent once it is back.',
    roles: ['administrator'],
    maintenance: { from: { day, time: '20:00' }, until: { day, time: '22:00' } },
  });
  await announce(context, operator, {
    title: 'Reading week is coming',
    body: 'There are no lessons that week.',
    roles: ['teacher', 'student'],
    maintenance: null,
  });
}
