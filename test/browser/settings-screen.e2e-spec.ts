import { Client, PASSWORD } from '../support/client.js';
import {
  answered,
  button,
  clientOf,
  eventually,
  field,
  NOTHING_STORED,
  see,
  storedBy,
  submit,
  useWebApp,
} from '../support/web-app.js';

const app = useWebApp();

describe('settings', () => {
  test('days and weeks, logins and API tokens', async () => {
    const { page, user, dialog } = await app.openOn('Settings');
    await field(page, 'Time zone').selectOption('Asia/Tokyo');
    await field(page, 'Day starts at').selectOption('4');
    await field(page, 'Week starts on').selectOption('Sunday');
    await eventually(async () => {
      expect(await user.get('/users/me')).toMatchObject({
        timeZone: 'Asia/Tokyo',
        dayStartHour: 4,
        weekStart: 7,
      });
    });

    await button(page, 'New token').tap();
    await field(dialog, 'Name').fill('Shortcut');
    await button(dialog, 'Create').tap();
    const script = new Client(app.url, await dialog.locator('code').innerText());
    await submit(page, 'Done');
    expect(await script.status('GET', '/entries')).toBe(200);
    await button(page, 'Revoke Shortcut').tap();
    await submit(page, 'Revoke');
    expect(await script.status('GET', '/entries')).toBe(401);

    await button(page, /^End the login/).tap();
    await button(page, /^End the login/).waitFor({ state: 'detached' });
    expect(await user.status('GET', '/entries')).toBe(401);
  });

  test('a wrong password ends no login, a new one works, and deleting the account leaves nothing', async () => {
    app.allow(answered(401));
    const { page, user, dialog } = await app.openOn('Settings', [{}]);
    const next = 'another long phrase';
    await button(page, /^Change password/).tap();
    await field(dialog, 'Current password').fill('not the one');
    await field(dialog, 'New password').fill(next);
    await button(dialog, 'Change').tap();
    await see(dialog, 'That is not your current password.');
    await field(dialog, 'Current password').fill(PASSWORD);
    await submit(page, 'Change');
    const elsewhere = await clientOf(app.url, user.username, next);

    await button(page, /^Delete account/).tap();
    await field(dialog, 'Password').fill(next);
    await button(dialog, 'Delete for good').tap();
    await field(page, 'Username').waitFor();
    expect(await elsewhere.status('GET', '/entries')).toBe(401);
    await eventually(async () => {
      expect(await storedBy(page)).toEqual(NOTHING_STORED);
      expect(await page.context().cookies()).toEqual([]);
    });
  });
});
