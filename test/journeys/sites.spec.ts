import { DEMO_PASSWORD } from '#features/demo/server';
import { button, DESKTOP, download, expect, expectUsable, link, rollRow, test } from '#test/journey';
import { markAmaraAbsent } from '#test/unsent';

async function switchSite(page, name) {
  await link(page, 'Account').click();
  await Promise.all([page.waitForEvent('load'), button(page, `Switch to ${name}`).click()]);
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
}

/** Calls the API as the page's viewer, for what other journeys do by hand. */
const call = (page, path, body) =>
  page.evaluate(
    async ([path, body]) => {
      const headers = { 'content-type': 'application/json', 'adsum-viewer': localStorage.getItem('adsum.viewer') };

      return (
        await fetch(`/api/v1${path}`, { method: body ? 'POST' : 'GET', headers, body: JSON.stringify(body) })
      ).json();
    },
    [path, body],
  );

/** The demo, and a second site at which its administrator now is. */
async function addNorth(world) {
  await world.demo();
  const { page } = await world.demoDevice(/Administrator/, DESKTOP);
  const { site } = await call(page, '/me');

  await link(page, 'Settings').click();
  await button(page, 'Add a site').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Name of the school').fill('North Campus');
  await dialog.getByLabel('Your password').fill(DEMO_PASSWORD);
  await expectUsable(page);
  await button(dialog, 'Save').click();
  await expect(page.getByText('North Campus was added.')).toBeVisible();
  await switchSite(page, 'North Campus');

  return { admin: page, first: site.name };
}

test('an administrator adds a site, and visitors and they themselves pick one', async ({ world }) => {
  const { admin, first } = await addNorth(world);

  await link(admin, 'Settings').click();
  await expect(admin.getByLabel('Name of the school')).toHaveValue('North Campus');
  await expect(admin.getByRole('heading', { name: /^(Backups|Sites)$/ })).toHaveCount(0);
  await admin.goto('/ledger');
  const exported = await download(admin, admin.locator('a[href*="/ledger/export"]'));
  expect(exported.bytes.toString()).toContain((await call(admin, '/site')).id);

  const visitor = (await world.device()).page;
  await visitor.goto('/');
  await visitor.getByLabel('School or campus').selectOption('North Campus');
  await expectUsable(visitor);
  await link(visitor, 'Contact us').click();
  await visitor.getByRole('textbox', { name: 'Name' }).fill('Noor');
  await visitor.getByRole('textbox', { name: /mail/ }).fill('noor@home.example');
  await visitor.locator('textarea').fill('Is the north gate open?');
  await button(visitor, 'Send').click();
  await expect(visitor.getByText('noor@home.example')).toBeVisible();
  await admin.goto('/settings/messages');
  await expect(admin.getByText('Is the north gate open?')).toBeVisible();

  await link(admin, 'Account').click();
  await button(admin, 'Sign out').click();
  await button(admin, /Administrator/).click();
  await expect(button(admin, 'North Campus')).toBeFocused();
  await expectUsable(admin);
  await button(admin, first).click();
  await link(admin, 'Settings').click();
  await expect(admin.getByLabel('Name of the school')).toHaveValue(first);
  await expect(link(admin, /backups/i)).toBeVisible();
});

test("a teacher joins a second site, and switching loses none of the first one's marks", async ({ world }) => {
  const { admin, first } = await addNorth(world);
  const person = await call(admin, '/people', { givenName: 'Guest', familyName: 'Teacher', roles: ['teacher'] });
  const { invitations } = await call(admin, '/invitations', { personIds: [person.id] });

  const phone = await world.demoDevice(/Teacher/);
  const { page } = phone;
  const { username } = await call(page, '/me');
  await page.goto(`/join#${invitations[0].secret}`);
  await button(page, 'I already have an account').click();
  await page.getByLabel('User name').fill(username);
  await page.getByLabel(/^Password/).fill(DEMO_PASSWORD);
  await expectUsable(page);
  await button(page, 'Join with this account').click();
  await expect(link(page, 'All on the server')).toBeVisible();
  await expect(button(page, 'Take roll')).toHaveCount(0);

  const otherTab = await phone.context.newPage();
  await otherTab.goto('/account');
  await expect(otherTab.getByRole('heading', { name: 'Guest Teacher' })).toBeVisible();
  await expectUsable(otherTab);
  await switchSite(page, first);
  await expect(button(otherTab, 'Take roll')).toBeVisible();
  await otherTab.close();

  await phone.goOffline();
  await markAmaraAbsent(page);
  const roll = new URL(page.url()).pathname;
  await page.goto('/');
  await switchSite(page, 'North Campus');
  await link(page, 'Account').click();
  await button(page, 'Sign out').click();
  await expect(page.getByText('26 changes have not reached the server.')).toBeVisible();
  await button(page, 'Cancel').click();

  await phone.goOnline();
  await expect(link(page, 'All on the server')).toBeVisible();
  await switchSite(admin, first);
  await admin.goto(roll);
  await expect(rollRow(admin, 'Amara')).toHaveAccessibleName(/On the server.*Absent/);
  await expect
    .poll(() =>
      admin
        .locator('[data-person] img')
        .first()
        .evaluate((photo) => photo.naturalWidth),
    )
    .toBeGreaterThan(0);

  await switchSite(page, first);
  await page.goto(roll);
  await admin.locator('[data-person] > button:first-child', { hasNotText: 'Amara' }).first().click();
  await expect(page.getByRole('button', { name: /On the server.*Absent/ })).toHaveCount(2);
});

test('with one site, nothing speaks of others', async ({ world }) => {
  await world.demo();
  const { page } = await world.device();

  await Promise.all([page.waitForResponse(/\/sites$/), page.goto('/')]);
  await expect(link(page, 'Privacy notice')).toBeVisible();
  await expect(page.getByLabel('School or campus')).toHaveCount(0);
  await button(page, /Teacher/).click();
  await link(page, 'Account').click();
  await expect(button(page, 'Sign out')).toBeVisible();
  await expect(page.getByText('Your sites')).toHaveCount(0);
});
