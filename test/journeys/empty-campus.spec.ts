import { execFileSync } from 'node:child_process';
import { CLI } from '#test/command';
import { button, expect, expectUsable, link, test } from '#test/journey';
import { call } from '#test/office';

const dialog = (page) => page.getByRole('dialog');

/** A phone on which someone with this role has just accepted their invitation. */
async function newcomer(world, role, options = { serviceWorkers: 'block' }) {
  const { token } = JSON.parse(
    execFileSync(process.execPath, [CLI, 'token', 'create', '--data', world.data, '--json']),
  );
  const post = (route, body) =>
    fetch(`${world.server.origin}/api/v1/${route}`, {
      method: 'POST',
      headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
      body: JSON.stringify(body),
    }).then((response) => response.json());

  const { id } = await post('people', { givenName: 'New', familyName: role, roles: [role] });
  const { invitations } = await post('invitations', { personIds: [id] });
  const device = await world.device(options);

  await device.page.goto(`/join#${invitations[0].secret}`);
  await device.page.getByLabel('User name').fill(role);
  await device.page.locator('[type=password]').fill('a long first-day phrase');
  await button(device.page, 'Save and sign in').click();
  await expect(link(device.page, 'All on the server')).toBeVisible();

  return device;
}

test.beforeEach(({ world }) => world.serve());

test('an organiser goes from an empty Today to a first admission, which Today counts with no network', async ({
  world,
}) => {
  const phone = await newcomer(world, 'organiser', {});
  const { page } = phone;

  await button(page, 'New event').click();
  await page.getByLabel('Name').fill('Open day');
  await button(page, 'Save').click();
  await expect(page.getByText('From three hours before it starts')).toBeVisible();

  const { site } = await call(page, 'GET /me');
  await button(page, 'Edit').click();
  await page
    .getByLabel('Starts')
    .fill(new Date().toLocaleString('sv', { timeZone: site.zone }).slice(0, 16).replace(' ', 'T'));
  await button(page, 'Save').click();
  await link(page, 'Let people in').click();

  await page.getByLabel('Or type the number').fill('AB123456');
  await button(page, 'Admit').click();
  await expect(page.getByText(/Accepted here: .*Passport/)).toBeVisible();

  await phone.goOffline();
  await page.getByLabel('Or type the number').fill('12345678Z');
  await button(page, 'Admit').click();
  await expect(page.getByText('12345678Z · saved on this device')).toBeVisible();
  await link(page, 'Today').click();
  await expect(page.getByText('1 in', { exact: true })).toBeVisible();
});

test('a registrar is led to offer documents, and a student can then request one', async ({ world }) => {
  const { page: student } = await newcomer(world, 'student');
  const { page: registrar } = await newcomer(world, 'registrar');

  await test.step('quick add covers no tile', async () => {
    const tiles = await student.getByRole('list', { name: 'Campus' }).boundingBox();
    await student.setViewportSize({ width: 390, height: Math.round(tiles.y + tiles.height) + 60 });

    expect((await button(student, 'Quick add').boundingBox()).y).toBeGreaterThanOrEqual(tiles.y + tiles.height);
  });

  await student.goto('/documents');
  await expect(student.getByText('No documents are offered yet')).toBeVisible();

  await expectUsable(registrar);
  await link(registrar, /^Course catalogue/).click();
  await link(registrar, 'Add a term').click();
  await button(registrar, 'Add a term').click();
  await dialog(registrar).getByLabel('Name').fill('Spring');
  await registrar.getByLabel('First day').fill('2040-02-01');
  await registrar.getByLabel('Last day').fill('2040-06-30');
  await button(dialog(registrar), 'Save').click();
  await expect(button(registrar, 'Actions for Spring')).toBeVisible();

  await link(registrar, 'Today').click();
  await link(registrar, 'Offer some').click();
  await button(registrar, 'Add the three usual ones').click();
  await expect(button(registrar, 'Actions for Transcript')).toBeVisible();

  await student.reload();
  await button(student, 'Request a document').click();
  await button(dialog(student), 'Send the request').click();
  await expect(student.getByText('With the registrar')).toBeVisible();
});
