import { MINUTE } from '#core/time';
import { writePass } from '#features/methods/domain';
import { createAir, iBeaconBytes } from '#test/air';
import { test as base, button, chooseAction, DESKTOP, expect, expectUsable, link } from '#test/journey';
import { addChoir, addRehearsal, call, checkRecords } from '#test/office';
import { fakeWebNfc, touchCard } from '#test/readers';
import { openApp, realClock, serveBundle, setClocks } from '#test/shell';
import { seededRandom } from '../../src/features/demo/server/random';

const STUDENTS = ['Ana Alba', 'Bruno Bello', 'Carla Cruz'].map((name, place) => ({ name, number: `800${place}` }));
const UUID = 'ad50b0b0-aaaa-4bbb-8ccc-ddddeeeeffff';
const OUT_OF_REACH = 80;
/** The radio runs in real time and fails on purpose, and a phone stands back for up to 12 seconds between tries. */
const SEVERAL_TRIES = { timeout: 90_000 };

const test = base.extend({
  async school({ world }, use) {
    await world.demo();
    const bundle = await serveBundle();
    const air = createAir(realClock, seededRandom(8));
    const admin = (await world.demoDevice(/Administrator/, DESKTOP)).page;

    /** Each takes their invitation in the app. */
    async function openStudents({ id }) {
      const { members } = await call(admin, `GET /classes/${id}/members`);
      const { invitations } = await call(admin, 'POST /invitations', { personIds: members.map((member) => member.id) });
      const phones = [];

      for (const { id: personId, externalId } of members) {
        const { secret } = invitations.find((one) => one.personId === personId);

        const accepted = await fetch(`${world.server.origin}/api/v1/invitations/accept`, {
          method: 'POST',
          headers: { 'content-type': 'application/json' },
          body: JSON.stringify({ secret, username: `user${externalId}`, password: 'a long enough phrase' }),
        });
        expect(accepted.ok).toBe(true);

        phones.push(
          await openApp(world, bundle, air.phone({ metres: 3 + phones.length }), async (page) => {
            await page.getByLabel('User name').fill(`user${externalId}`);
            await page.getByLabel('Password').first().fill('a long enough phrase');
            await button(page, 'Sign in').click();
          }),
        );
      }

      return phones;
    }

    const openTeacher = () => openApp(world, bundle, air.phone(), (page) => button(page, /Teacher/).click());

    await use({ air, admin, openStudents, openTeacher });
    bundle.stop();
  },
});

const syncNow = ({ page }) => page.evaluate(() => dispatchEvent(new Event('online')));
const toCheckIn = ({ page }) => page.getByRole('navigation').getByRole('link', { name: 'Check in' }).click();
const rowOf = (page, name) => page.getByRole('listitem').filter({ hasText: name });

test('four rounds from phone to phone with the server stopped, then sync and verify', async ({ world, school }) => {
  test.slow();
  const choir = await addChoir(school.admin, STUDENTS, 200);
  const teacher = await school.openTeacher();
  const students = await school.openStudents(choir);
  const [ana, bruno, carla] = students;
  const phones = [teacher, ...students];
  const { page } = teacher;

  await page.goto(`/check-in/${choir.session.id}`);
  await expect(link(page, 'All on the server')).toBeVisible();
  expect(await ana.device.context.cookies(ana.device.origin)).toEqual([]);
  await world.server.stop();

  await page.getByLabel('Projected code').uncheck();
  await page.getByLabel('Bluetooth').check();
  await button(page, 'Start 4 rounds').click();
  const began = Date.now();
  await expect(page.getByText('Students’ phones can answer this one')).toBeVisible();

  await test.step('Bluetooth is off, one student is too far away, and two get in', async () => {
    Object.assign(carla, { metres: 25, wallsDb: 14 });
    bruno.failure = 'InvalidStateError';
    for (const student of students) {
      await toCheckIn(student);
      await button(student.page, 'Join').click();
    }

    await expect(bruno.page.getByText('Bluetooth is off')).toBeVisible();
    await expect(button(bruno.page, 'My pass')).toBeVisible();
    bruno.failure = null;
    await button(bruno.page, 'Join').click();

    await expect(carla.page.getByText('too far away')).toBeVisible(SEVERAL_TRIES);
    await expect(ana.page.getByText('Signed by your teacher’s phone')).toBeVisible(SEVERAL_TRIES);
    await expect(page.getByText('2 of 3 checked in')).toBeVisible(SEVERAL_TRIES);
    await expectUsable(page);
    await expectUsable(ana.page);
    await expectUsable(carla.page);
  });

  await test.step('the later rounds need no touch, and one student leaves after the second', async () => {
    await ana.page.reload();
    await expect(ana.page.getByText('The next round is at')).toBeVisible();
    await link(page, 'Go to the roll').click();

    for (const round of [2, 3, 4]) {
      await setClocks(phones, began + (50 * (round - 1) + 0.5) * MINUTE);
      for (const student of round === 2 ? [ana, bruno] : [ana])
        await expect.poll(() => student.notices, SEVERAL_TRIES).toContain(`You are checked in for round ${round}.`);
      bruno.wallsDb = OUT_OF_REACH;
    }
    await expect.poll(() => ana.awake).toBeNull();
  });

  await test.step('the CSV is made on the phone', async () => {
    await setClocks(phones, began + 156 * MINUTE);
    await page.goBack();
    await expect(page.getByText('Check-in has ended')).toBeVisible();
    await button(page, 'CSV').click();
    await button(page, 'A line for each person').click();

    await expect
      .poll(() => teacher.files[0]?.text.trim().split('\r\n').slice(1))
      .toEqual([
        '8000,Ana Alba,Present,Present,Present,Present,Present',
        '8001,Bruno Bello,Present,Present,Absent,Absent,Absent',
        '8002,Carla Cruz,Absent,Absent,Absent,Absent,Absent',
      ]);
    await expect.poll(() => teacher.awake).toBeNull();
  });

  await world.shiftClock(began + 157 * MINUTE - Date.now());
  await world.resume();
  await syncNow(teacher);
  await expect(link(page, 'All on the server')).toBeVisible();

  const { statuses, records } = checkRecords(world);
  expect(statuses).toEqual(['present', 'absent', 'absent']);
  expect(records.filter(({ statement }) => statement.method === 'radio').map(({ vouchedBy }) => vouchedBy)).toEqual(
    Array(6).fill('device'),
  );
});

test('a beacon class has one student who attends, one who nearly does, and one who is absent', async ({
  world,
  school,
}) => {
  test.slow();
  const choir = await addChoir(school.admin, STUDENTS, 40, Date.now() + 24 * 60 * MINUTE);
  const teacher = await school.openTeacher();
  const { page } = teacher;
  school.air.beacon(iBeaconBytes(UUID, 7, 1));

  await test.step('the teacher pairs it from a scan, and calibrates the room', async () => {
    await page.goto(`/classes/${choir.id}/settings`);
    await page.getByRole('checkbox', { name: 'Beacon' }).check();
    await page.getByLabel('Nearly attended from').fill('40');
    await page.getByLabel('Nearly attended from').press('Enter');
    await expect(page.getByText('Saved', { exact: true })).toBeVisible();

    await button(page, 'Pair a beacon').click();
    await button(page, `Choose: ${UUID}:7:1`).click();
    await page.getByRole('dialog').getByLabel('Name').fill('Above the board');
    await page.getByLabel('It serves').selectOption('Music room');
    await expectUsable(page);
    await button(page, 'Pair').click();

    await chooseAction(page, 'Above the board', 'Calibrate');
    teacher.metres = 12;
    await button(page, 'Measure inside').click();
    await expect(page.getByRole('progressbar')).toBeHidden({ timeout: 45_000 });
    const minimum = Number(await page.getByLabel('Weakest signal').inputValue());
    expect(minimum).toBeGreaterThan(-90);
    expect(minimum).toBeLessThan(-80);
    await expectUsable(page);
    await button(page.getByRole('dialog'), 'Save').click();
    await expect(rowOf(page, 'Above the board')).toContainText(`Every class in Music room · from ${minimum} dBm`);
  });

  const students = await school.openStudents(choir);
  const [ana, bruno, carla] = students;

  // Only now does today's session begin, so that no minutes are lost to setting up.
  const session = await addRehearsal(school.admin, choir.id, 40);
  const [startsAt, endsAt] = [session.startsAt, session.endsAt].map(Date.parse);

  await test.step('the teacher sees who is in now', async () => {
    await page.goto(`/check-in/${session.id}`);
    await button(page, 'Start check-in').click();
    for (const student of students) {
      await toCheckIn(student);
      await student.page.getByLabel('Count my minutes').check();
    }

    await expect(page.getByText('3 of 3 in the room now')).toBeVisible(SEVERAL_TRIES);
    expect(ana.notices).toEqual(['You are in the room. Your minutes are being counted.']);
    expect(ana.awake.title).toBe('Choir');
    await expectUsable(page);
    await expectUsable(ana.page);
  });

  await test.step('with no network, two leave', async () => {
    const [SPEED, from] = [20, Date.now()];
    const until = (time) => realClock.sleep((time - from) / SPEED - (Date.now() - from));
    for (const { device } of students) await device.goOffline();
    await setClocks(students, from, SPEED);

    await until(startsAt + 9 * MINUTE);
    carla.wallsDb = OUT_OF_REACH;
    await until(startsAt + 25 * MINUTE);
    bruno.wallsDb = OUT_OF_REACH;
    await until(endsAt + MINUTE);

    await expect.poll(() => students.map(({ awake }) => awake)).toEqual([null, null, null]);
    expect(bruno.notices.at(-1)).toBe('You have left the room.');
  });

  await setClocks([teacher, ...students], endsAt + 10 * MINUTE);
  await world.shiftClock(endsAt + 10 * MINUTE - Date.now());
  const { onMs } = ana;
  for (const { device } of students) await device.goOnline();

  await expect(rowOf(page, 'Ana Alba')).toContainText(/(39|40) min.*Attended.*Present/);
  await expect(rowOf(page, 'Bruno Bello')).toContainText(/2\d min.*Nearly attended.*Late/);
  await expect(rowOf(page, 'Carla Cruz')).toContainText(/\d min.*Too little.*Absent/);
  await expectUsable(page);
  expect(checkRecords(world).statuses).toEqual(['present', 'late', 'absent']);
  expect(ana.onMs).toBe(onMs);
});

test("a phone is tapped as a card on a teacher's browser, in which Bluetooth needs the app", async ({
  world,
  school,
}) => {
  const choir = await addChoir(school.admin, STUDENTS.slice(0, 1), 50);
  const [ana] = await school.openStudents(choir);
  await toCheckIn(ana);
  await ana.page.getByLabel('Give my pass to NFC readers').check();
  await expect.poll(() => ana.offer?.keyId).toBeTruthy();

  const { page, context } = await world.demoDevice(/Teacher/);
  await context.addInitScript(fakeWebNfc);
  await page.goto(`/check-in/${choir.session.id}`);
  await page.getByLabel('Bluetooth').check();
  await button(page, 'Start check-in').click();
  await expect(page.getByText('Bluetooth needs the app')).toBeVisible();
  await button(page, 'Scan passes').click();

  const { keyId } = ana.offer;
  const text = await writePass({ keyId, at: new Date().toISOString() }, async (part) =>
    ana.signWith(keyId, `adsum pass\n${part}`, { dsaEncoding: 'ieee-p1363' }).toString('base64url'),
  );
  await touchCard(page, { id: '08123456', text });
  await expect(page.locator('[aria-live="assertive"]')).toHaveText('Ana Alba Present');

  await link(ana.page, 'Account').click();
  await button(ana.page, 'Sign out').click();
  await expect(button(ana.page, /Change the school/)).toBeVisible();
  await expect.poll(() => [ana.offer, ...ana.secrets.values()]).toEqual([null, null]);
  await button(ana.page, /Change the school/).click();
  await ana.page.getByLabel('Address').fill('http://school.test');
  await button(ana.page, 'Continue').click();
  await expect(ana.page.getByRole('alert')).toContainText('needs an address that uses HTTPS');
  await expectUsable(ana.page);
});
