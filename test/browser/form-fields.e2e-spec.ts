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

const MIXED = 'Tired!\nעייף!';

/** For each element that shows the two lines: the end at which each line's "!" stands. */
const ENDS = `[...document.querySelectorAll('main *')]
  .filter((element) => element.firstChild?.data === ${JSON.stringify(MIXED)})
  .map(({ firstChild: text }) => {
    const leftOf = (index) => {
      const range = new Range();
      range.setStart(text, index);
      range.setEnd(text, index + 1);
      return range.getBoundingClientRect().left;
    };
    return [5, 11].map((mark) => (leftOf(mark) > leftOf(mark - 1) ? 'right' : 'left')).join();
  })`;

test('each line of a user’s text takes its own direction', async () => {
  const user = await register(app.url);
  const { links } = await user.log({ description: MIXED, reward: MIXED, result: MIXED });
  await user.ok('PATCH', links.trigger, { description: MIXED });
  await user.ok('PATCH', links.behavior, { description: MIXED, visibility: 'shared' });
  await user.ok('PUT', `${links.trigger}/plan`, { behaviorName: 'Walk', note: MIXED });
  const page = await app.openAs(user);
  async function expectEnds(count: number) {
    await page
      .getByText('Tired!')
      .nth(count - 1)
      .waitFor();
    expect(await page.evaluate(ENDS)).toEqual(Array(count).fill('right,left'));
  }

  await field(page, 'Trigger').fill('Bored');
  await expectEnds(4);
  await goTo(page, 'Loops');
  await see(page, 'By trigger');
  await expectEnds(2);
  await page.getByRole('link', { name: 'Catalogue' }).click();
  await see(page, 'Shared by you');
  await expectEnds(1);

  // The inside of a field cannot be measured.
  await goTo(page, 'Journal');
  await page.locator('button.entry').click();
  await field(page, 'Note').waitFor();
  expect(
    await page.evaluate(
      `[...document.querySelectorAll('textarea')].map((area) => getComputedStyle(area).unicodeBidi)`,
    ),
  ).toEqual(Array(3).fill('plaintext'));
});
