import { register } from '../support/client.js';
import { allSent, button, field, goTo, see, useWebApp } from '../support/web-app.js';

const app = useWebApp();

test('an optional date or time can be cleared without its picker', async () => {
  const user = await register(app.url);
  const entry = await user.log({ occurredAt: '2026-03-04T21:15:00+00:00' });
  const page = await app.openAs(user);
  await goTo(page, 'Journal');
  await button(page, 'Filters').click();
  for (const [label, date] of Object.entries({ From: '2026-03-05', To: '2026-03-03' })) {
    await field(page, label).fill(date);
    await see(page, 'Nothing matches');
    await button(page, `Clear ${label}`).click();
    await page.locator('button.entry').waitFor();
    expect(await field(page, label).inputValue()).toBe('');
  }

  await page.locator('button.entry').click();
  // Half a time would keep the form from being sent.
  await field(page, 'Time').press('Backspace');
  await button(page, 'Clear Time').click();
  await button(page, 'Save').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await allSent(page);
  // As the server keeps a date with no time.
  expect((await user.get(entry.links.self)).occurredAt).toBe('2026-03-04T12:00:00.000+00:00');
});
