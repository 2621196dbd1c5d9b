import { type Client, PASSWORD, unique } from './client.js';
import { PIN } from './lock.js';
import { codeOf } from './second-factor.js';
import type { Tour } from './tour.js';
import { button, signInAtProvider } from './web-app.js';

/** The dialogs that `Tour.details` leaves out, and goes on from where that ends. */
export async function tourOfTheRest(tour: Tour, elsewhere: Client) {
  await importing(tour);
  await upkeep(tour);
  await deletedElsewhere(tour, elsewhere);
  await security(tour);
  await lock(tour);
  await unsentEntry(tour);
}

async function importing(tour: Tour) {
  await tour.button('Cancel').click();
  await tour.chooseFile('Date,Habit\n2026-01-02,Nap\nsoon,Nap\n');
  await tour.page.getByRole('alert').waitFor();
  await tour.look('import-refused');
  await tour.button('Cancel').click();
  await tour.chooseFile('Date,Habit,Mood,Weather\n2026-01-02,Nap,sleepy,Rain\n');
  const importButton = tour.page.locator('.import .primary');
  await importButton.waitFor();
  await tour.page.locator('summary').evaluateAll((all) => {
    for (const summary of all) summary.parentElement!.setAttribute('open', '');
  });
  await tour.look('import-warnings');
  await importButton.first().click();
  await tour.see('You can undo it now, or later from this screen.');
  await tour.look('import-done');
  await tour.dialog('import-undo', tour.button('Undo'));
}

async function upkeep(tour: Tour) {
  const { page } = tour;
  const menu = tour.button('More for {name}');
  await tour.go('journal');
  await tour.button('Filters').click();
  await tour.look('filters');
  await tour.go('insights');
  await tour.dialog('map', tour.button('See the whole map'));
  await tour.go('loops');
  await tour.dialog('trigger', menu, tour.row('Edit'));
  await tour.dialog('delete', menu, tour.row('Delete'));
  await tour.go('loops/behaviors');
  await tour.dialog('share', button(page, /\u2068Nap\u2069/).and(menu), tour.row('Share'));
  await tour.go('settings/trash');
  await tour.dialog('empty-trash', tour.button('Empty the trash'));
}

async function security(tour: Tour) {
  const { page } = tour;
  await tour.go('settings');
  await tour.dialog('delete-account', tour.row('Delete account'));

  await tour.button('New token').click();
  await tour.field('Name').fill('Shortcut');
  await tour.button('Create').click();
  await page.locator('.secret').waitFor();
  await tour.look('token-made');
  await tour.button('Done').click();
  await tour.dialog('revoke', tour.button('Revoke {name}'));

  await tour.row('Connect {provider}').click();
  await signInAtProvider(page, unique('subject'));
  await tour.field('Your journal’s password').fill(PASSWORD);
  await tour.look('connect');
  await tour.button('Connect').click();
  await tour.dialog('disconnect', tour.row('Connected to {provider}'));

  await tour.row('Add a second factor').click();
  await tour.field('Password').fill('a wrong one');
  await tour.button('Next').click();
  await tour.see('That is not your current password.');
  await tour.look('wrong-password');
  await tour.field('Password').fill(PASSWORD);
  await tour.button('Next').click();
  const key = await page.locator('.secret').innerText();
  await tour.look('second-factor');
  await tour.field('Code from your app').fill(codeOf(key.replaceAll(' ', '')));
  await tour.button('Switch on').click();
  await tour.see('Save your recovery codes');
  await tour.look('recovery-codes');
  await page.getByRole('dialog').locator('.primary').click();
  await tour.dialog('new-codes', tour.row('New recovery codes'));
  await tour.dialog('remove-second-factor', tour.row('Second factor is on'));
}

async function lock(tour: Tour) {
  await tour.row('Set a PIN').click();
  for (const label of ['New PIN', 'Repeat the PIN']) await tour.field(label).fill(PIN);
  await tour.look('new-pin');
  await tour.button('Save').click();
  await tour.row('Lock now').waitFor();
  await tour.look('with-a-pin');
  await tour.row('Lock now').click();
  await tour.field('PIN').fill('0000');
  await tour.button('Unlock').click();
  await tour.look('locked');
  await tour.dialog('forgotten-pin', tour.button('Forgot your PIN?'));
  await tour.field('PIN').fill(PIN);
  await tour.button('Unlock').click();
  await tour.row('Turn the PIN off').click();
}

async function deletedElsewhere(tour: Tour, elsewhere: Client) {
  const { page } = tour;
  await tour.go('');
  const [newest] = (await elsewhere.get('/entries?limit=1')).data;
  await page.locator('button.entry').first().click();
  await tour.field('Note').fill('Written too late.');
  await elsewhere.ok('DELETE', newest.links.self);
  await tour.button('Save').click();
  await tour.see('Deleted on another device');
  await tour.look('deleted-elsewhere');
  await tour.button('Discard').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

async function unsentEntry(tour: Tour) {
  const { page } = tour;
  await tour.go('');
  await page.clock.setSystemTime(Date.now() - 3 * 3_600_000);
  await page.reload();
  await tour.see('This device’s clock is about {span} behind the server’s.');
  await page.locator('.did').first().click();
  await tour.see('Which time is right?');
  await tour.dialog('wrong-clock');
  await tour.look('unsent');

  await tour.go('settings');
  await tour.dialog('log-out', tour.row('Log out'));
}
