import { DESKTOP, expect, expectUsable, link, test } from '#test/journey';

test('one box finds people, classes, rooms and screens, by keyboard and with no network', async ({ world }) => {
  await world.demo();
  const device = await world.demoDevice(/Teacher/, DESKTOP);
  const { page } = device;
  const box = page.getByRole('searchbox', { name: 'People, classes, rooms or screens' });
  const under = (heading) => page.locator('section', { has: page.getByRole('heading', { name: heading }) });

  await page.keyboard.press('Control+k');
  await expect(box).toBeFocused();
  await expect(link(page, /^Students at risk/)).toBeVisible();
  await expect(link(page, /^Audit log/)).toBeHidden();

  await box.fill('lab');
  await expect(link(under('Rooms and places'), /^Lab/).first()).toBeVisible();
  await expect(link(under('Screens'), /^Lab groups/)).toBeVisible();
  await expectUsable(page);

  await box.fill('ADEYEMI amara');
  await expect(page.getByText('1 result')).toBeAttached();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Amara Adeyemi');

  await device.goOffline();
  await link(page, 'Search').click();
  await box.fill('biol');
  await expect(page.getByText('only this device was searched')).toBeVisible();
  await expect(link(under('Classes'), /^Biology/).first()).toBeVisible();
});
