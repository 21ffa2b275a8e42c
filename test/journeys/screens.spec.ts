import { fakeCamera } from '#test/camera';
import { button, DESKTOP, expect, expectUsable, test } from '#test/journey';

const FIRST_LOAD_LIMIT = 260_000;
const NARROW = { viewport: { width: 360, height: 740 } };

const withCamera = ({ folder }) => ({ args: fakeCamera(folder).args, permissions: ['camera'] });

test.beforeEach(({ world }) => world.demo());

/** Follows links from Today, and visits each kind of address once. */
async function visitEverything(page) {
  const kindOf = (address) => address.replace(/[\da-f-]{36}/g, ':id');
  const found = new Map([['/', '/']]);

  for (const address of found.values()) {
    // The time allowed grows with the screens that a role has.
    test.setTimeout(test.info().timeout + 10_000);
    await page.goto(address);
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
    await page.waitForFunction(() =>
      document.querySelector(
        'main li, main article, main form, main table, main h2, main select, main a[href^="/students"]',
      ),
    );
    await expectUsable(page);

    // A key that has no text is shown as it is. The data folder's random name can look like one.
    const text = await page.locator('main').innerText();
    expect(text.replace(/adsum-journey-\w+/, '')).not.toMatch(/\{\{|\b[a-z]{2,}[A-Z]\w+\b/);
    await expect(page.getByRole('alert')).toHaveCount(0);

    const addresses = await page.locator('a[href^="/"]').evaluateAll((links) => links.map((one) => one.pathname));
    for (const next of addresses) if (!found.has(kindOf(next))) found.set(kindOf(next), next);
  }

  return [...found.keys()].sort();
}

const COMMUNITY = [
  '/schedule',
  '/planner',
  '/community',
  '/classroom/:id/stream',
  '/classroom/:id/work',
  '/classroom/:id/lectures',
  '/assignments/:id',
  '/contests',
  '/quizzes/:id',
  '/library',
  '/materials/:id',
];

const CAMPUS = ['/campus', '/map', '/buses', '/news', '/calendar', '/directory', '/emergency'];

const OWN = [
  ...CAMPUS,
  '/about',
  '/account/preferences',
  '/chat',
  '/account/help',
  '/inbox',
  '/account/notifications',
  '/account/privacy',
  '/account/security',
];

const ADMINISTERING = [
  ...[
    '/settings/access',
    '/settings/announcements',
    '/settings/applicants',
    '/settings/audit',
    '/settings/backups',
    '/settings/data-protection',
    '/ledger',
    '/settings/messages',
  ],
  ...['/board', '/school/report', '/settings/rules', '/settings/tablets', '/settings/documents'],
  ...['/office', '/office/catalogue', '/office/clearances', '/office/settings', '/fees/:id', '/records/:id'],
  ...['/selections/:id', '/selections/:id/:id'],
  ...['/moderation', '/settings/community'],
  ...[
    '/settings/connections',
    '/settings/oneroster',
    '/settings/lti',
    '/settings/ilias',
    '/settings/webhooks',
    '/reference',
  ],
  ...['/people', '/settings', '/settings/statistics', '/verify'],
];

const ORGANISING = [
  '/events',
  '/events/:id',
  '/doors',
  '/doors/:id',
  '/programmes/:id',
  '/whats-on',
  '/pass',
  '/certificate',
];

const TEACHING = [
  ...OWN,
  ...COMMUNITY,
  '/library/statistics',
  '/ilias',
  '/classes/:id/connections',
  ...[
    '/',
    '/account',
    '/classes',
    '/classes/:id',
    '/classes/:id/grades',
    '/classes/:id/people',
    '/classes/:id/report',
    '/classes/:id/settings',
  ],
  ...['/check-in/:id', '/courses', '/device', '/people/:id', '/roll/:id'],
  ...['/school', '/open', '/cards', '/taps/:id', '/excuses', '/at-risk', '/groups', '/students/:id'],
  ...['/timetable', '/timetable/structure', '/timetable/groups/:id'],
];

test("a teacher's screens are usable on a narrow phone, in Spanish and dark", async ({ world }) => {
  const { page } = await world.demoDevice(/Docente/, { ...NARROW, locale: 'es-ES', colorScheme: 'dark' });

  expect(await visitEverything(page)).toEqual([...TEACHING, '/classroom/:id/private', '/chat/:id'].sort());
  await expect(page.locator('html')).toHaveAttribute('lang', 'es');
});

test("an administrator's screens are usable on a desktop", async ({ world }) => {
  const { page } = await world.demoDevice(/Administrator/, { ...DESKTOP, ...withCamera(world) });

  expect(await visitEverything(page)).toEqual([...TEACHING, ...ADMINISTERING, ...ORGANISING].sort());
});

test("a supervisor's screens are usable on a narrow phone", async ({ world }) => {
  const { page } = await world.demoDevice(/Supervisor/, NARROW);

  expect(await visitEverything(page)).toEqual([...TEACHING, '/board', '/school/report', '/records/:id'].sort());
});

test('a guardian is offered only their children, in Spanish', async ({ world }) => {
  const { page } = await world.demoDevice(/Familiar/, { ...NARROW, locale: 'es-ES' });

  expect(await visitEverything(page)).toEqual(
    [...OWN, '/', '/account', '/device', '/excuses', '/students/:id', '/records/:id', '/fees/:id'].sort(),
  );
});

test("an organiser's screens are usable on a narrow phone, in Spanish and dark", async ({ world }) => {
  const { page } = await world.demoDevice(/Organización/, {
    ...NARROW,
    ...withCamera(world),
    locale: 'es-ES',
    colorScheme: 'dark',
  });

  expect(await visitEverything(page)).toEqual([...OWN, ...ORGANISING, '/', '/account', '/device'].sort());
});

test('a student is offered only their own records', async ({ world }) => {
  const { page } = await world.demoDevice(/Student/, { ...NARROW, ...withCamera(world) });

  expect(await visitEverything(page)).toEqual(
    [
      ...OWN,
      '/',
      '/account',
      '/attendance',
      '/check-in',
      '/classes',
      '/classes/:id',
      '/device',
      '/excuses',
      '/students/:id',
      ...['/studies', '/records/:id', '/gpa', '/selection', '/fees', '/documents'],
      ...COMMUNITY,
      '/points',
      '/classroom/:id/private',
      '/chat/:id',
      '/receipts',
      '/verify',
    ].sort(),
  );
});

test('the first load, from signing in to an open roll, is at most 260 kB gzipped', async ({ world }) => {
  // The service worker's copy of the other screens is fetched in the background, and holds nothing up.
  const { page, network } = await world.demoDevice(/Teacher/, { serviceWorkers: 'block' });
  await button(page, 'Take roll').click();
  await expect(button(page, 'Close roll')).toBeVisible();

  const app = [...network.bytes].filter(([url]) => !url.startsWith('/api/'));
  const total = app.reduce((sum, [, bytes]) => sum + bytes, 0);

  console.log(`First load: ${Math.round(total / 1000)} kB`);
  expect(total).toBeGreaterThan(100_000);
  expect(total).toBeLessThanOrEqual(FIRST_LOAD_LIMIT);
});
