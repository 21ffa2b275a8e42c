import { fakeCamera } from '#test/camera';
import { button, DESKTOP, expect, expectUsable, link, test } from '#test/journey';

const FIRST_LOAD_LIMIT = 260_000;
const NARROW = { viewport: { width: 360, height: 740 } };

const withCamera = ({ folder }) => ({ args: fakeCamera(folder).args, permissions: ['camera'] });

test.describe.configure({ mode: 'parallel' });
test.beforeEach(({ world }) => world.demo());

const kindOf = (address) => address.replace(/[\da-f-]{36}/g, ':id');

/** Returns a function that opens an address, and fails on anything that a person would take for a fault. */
function inspector(page) {
  const [asking, errors] = [new Set(), []];

  page.on(
    'console',
    (message) => message.type() === 'error' && errors.push(`${message.text()} ${message.location().url}`),
  );
  page.on('request', (request) => request.resourceType() !== 'eventsource' && asking.add(request));
  page.on('requestfinished', (request) => asking.delete(request));
  page.on('requestfailed', (request) => asking.delete(request));

  return async (href) => {
    // The time allowed grows with the screens that a role has.
    test.setTimeout(test.info().timeout + 10_000);
    await page.evaluate((href) => __TSR_ROUTER__.navigate({ href }), href);
    await expect(page.getByRole('heading', { level: 1 }), href).toBeVisible();
    await page.waitForFunction(() => document.querySelector('main :is(li, article, form, table, h2, select, a)'));
    await expect.poll(() => asking.size, { intervals: [50] }).toBe(0);
    await test.step(kindOf(href), () => expectUsable(page));

    // A key that has no text is shown as it is. The data folder's random name can look like one.
    const text = await page.locator('main').innerText();
    expect(text.replace(/adsum-journey-\w+/, ''), href).not.toMatch(/\{\{|\b[a-z]{2,}[A-Z]\w+\b/);
    await expect(page.getByRole('alert'), href).toHaveCount(0);
    expect(errors, href).toEqual([]);
    if (process.env.SHOTS)
      await page.screenshot({
        path: `${process.env.SHOTS}/${test.info().title.split(' ')[1]}${kindOf(href).replace(/\W+/g, '-')}.png`,
      });
  };
}

/** Follows links from Today, and visits each kind of address once. */
async function visitEverything(page) {
  const inspect = inspector(page);
  const found = new Map([['/', '/']]);

  for (const address of found.values()) {
    await inspect(address);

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
  '/',
  '/account',
  '/device',
  '/search',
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
    '/classes',
    '/classes/:id',
    '/classes/:id/grades',
    '/classes/:id/people',
    '/classes/:id/report',
    '/classes/:id/settings',
  ],
  ...['/check-in/:id', '/courses', '/people/:id', '/roll/:id'],
  ...['/school', '/open', '/cards', '/taps/:id', '/excuses', '/at-risk', '/groups', '/students/:id'],
  ...['/timetable', '/timetable/structure', '/timetable/groups/:id'],
];

const STUDYING = [
  ...OWN,
  ...COMMUNITY,
  ...['/attendance', '/check-in', '/classes', '/classes/:id', '/excuses', '/students/:id', '/receipts', '/verify'],
  ...['/studies', '/records/:id', '/gpa', '/selection', '/fees', '/documents'],
  ...['/points', '/classroom/:id/private', '/chat/:id'],
];

const SPANISH_DARK = { ...NARROW, locale: 'es-ES', colorScheme: 'dark' };
const FROM_OWN_LESSON = ['/check-in/:id', '/taps/:id'];
/** The demo's advisor teaches none. */
const FROM_A_CLASS = /^\/(assignments|check-in|classes|classroom|people|roll|students|taps)\//;
const FILES = ['/records/:id', '/selections/:id', '/selections/:id/:id'];

/** Each role's button in the demo, its device, and all that its links lead to. */
const ROLES = {
  teacher: [/Docente/, SPANISH_DARK, [...TEACHING, '/classroom/:id/private', '/chat/:id']],
  administrator: [/Administrator/, DESKTOP, [...TEACHING, ...ADMINISTERING, ...ORGANISING]],
  supervisor: [
    /Supervisor/,
    NARROW,
    [...TEACHING.filter((kind) => !FROM_OWN_LESSON.includes(kind)), '/board', '/school/report', '/records/:id'],
  ],
  advisor: [
    /Advisor/,
    { ...DESKTOP, colorScheme: 'dark' },
    [...TEACHING.filter((kind) => !FROM_A_CLASS.test(kind)), ...FILES, '/office'],
  ],
  student: [/Student/, NARROW, STUDYING],
  guardian: [
    /Familiar/,
    { ...NARROW, locale: 'es-ES' },
    [...OWN, '/excuses', '/students/:id', '/records/:id', '/fees/:id'],
  ],
  registrar: [/Registrar/, NARROW, [...OWN, ...FILES, '/office', '/office/catalogue', '/office/settings']],
  finance: [/Tesorería/, { ...DESKTOP, locale: 'es-ES' }, [...OWN, '/office', '/fees/:id', '/office/clearances']],
  organiser: [/Organización/, SPANISH_DARK, [...OWN, ...ORGANISING]],
  operator: [/Operator/, NARROW, [...OWN, '/doors', '/doors/:id']],
  reviewer: [/Reviewer/, DESKTOP, [...OWN, '/events/:id', '/programmes/:id', '/whats-on', '/pass', '/certificate']],
};

for (const [role, [name, device, screens]] of Object.entries(ROLES)) {
  test(`the ${role} is offered these screens and no others, and each is usable`, async ({ world }) => {
    const { page } = await world.demoDevice(name, { ...device, ...withCamera(world), serviceWorkers: 'block' });

    expect(await visitEverything(page)).toEqual([...screens].sort());
    await expect(page.locator('html')).toHaveAttribute('lang', device.locale ? 'es' : 'en');
  });
}

const PUBLIC = ['/sign-in', '/join', '/reset', '/sign-up', '/privacy-notice', '/contact', '/document'];

/** No link in the demo leads to these. */
const UNLINKED = ['/two-step', '/enrol', '/family', '/projector/:id'];

/** Each needs a secret, a scan or a quiz under way, and is reached in the journey of its feature. */
const ELSEWHERE = ['/set-up', '/signed-on', '/launch', '/c', '/attempts/:id'];

test('the unlinked screens are usable too', async ({ world }) => {
  const device = { ...NARROW, serviceWorkers: 'block' };
  const { page } = await world.demoDevice(/Teacher/, device);
  await link(page, 'Let them check in').click();
  const sessionId = page.url().split('/').at(-1);
  const begun = page.waitForResponse((response) => response.request().postData()?.includes('begin-check-in'));
  await button(page, 'Start check-in').click();
  await begun;

  const inspect = inspector(page);
  for (const address of ['/two-step', '/family', `/projector/${sessionId}`]) await inspect(address);

  await inspector((await world.demoDevice(/Student/, device)).page)('/enrol#code=CHE-12');
});

test('the visitor finds the public screens usable, and the app has no screen that is left out here', async ({
  world,
}) => {
  const { page } = await world.device({ ...SPANISH_DARK, serviceWorkers: 'block' });
  await page.goto('/sign-in');
  await expect(button(page, /Docente/)).toBeVisible();

  const inspect = inspector(page);
  for (const address of PUBLIC) await inspect(address);

  const paths = await page.evaluate(() => Object.keys(__TSR_ROUTER__.routesByPath));
  const visited = [...PUBLIC, ...UNLINKED, ...ELSEWHERE, ...Object.values(ROLES).flatMap(([, , screens]) => screens)];
  const kinds = paths.map((path) => path.replace('$tab', 'stream').replace(/\$\w+/g, ':id'));

  expect(kinds.length).toBeGreaterThan(100);
  expect(kinds.filter((kind) => !visited.includes(kind))).toEqual([]);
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
