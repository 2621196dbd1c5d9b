import { times } from '../support/client.js';
import { clearSwap, daysAgo } from '../support/diaries.js';
import { button, goTo, region, see, useWebApp } from '../support/web-app.js';

const app = useWebApp();

test('a swap is made into a plan, and Undo brings back the earlier one', async () => {
  const { page, user, stored } = await app.openOn('Insights', clearSwap());
  const { trigger } = stored[0].links;
  await see(page, 'After Bored, you felt better with Walk than with Scroll.');
  const { plan } = await user.ok('PUT', `${trigger}/plan`, {
    behaviorName: 'Read',
    note: 'Mine',
    since: '2026-01-01',
  });

  await button(page, 'Make this my plan').tap();
  await see(page, 'This is your plan');
  await see(region(page, 'Are your plans working?'), 'Walk after Bored');
  expect((await user.get(trigger)).plan.behaviorId).toBe(stored[3].behaviorId);

  await button(page, 'Undo').tap();
  await button(page, 'Make this my plan').waitFor();
  expect((await user.get(trigger)).plan).toEqual(plan);
});

test('what is unclear is only something to try, with the reason', async () => {
  const { page } = await app.openOn('Insights', [
    ...times(3, () => ({ mood: 'bad' })),
    ...times(3, () => ({ behaviorName: 'Walk', mood: 'great' })),
  ]);
  const ideas = region(page, 'Something to try');
  await see(ideas, 'After Bored, you could try Walk in place of Scroll.');
  await see(ideas, 'It is too early to tell: each needs a mood on at least five different days.');
  await see(page, 'No hour or day is clearly the busiest');
  expect(await page.getByRole('main').textContent()).not.toContain('you felt better');
});

test('a clear alternative is the finding, even if an unclear one has a higher mean', async () => {
  const naps = times(3, () => ({ behaviorName: 'Nap', mood: 'great' }));
  const { page } = await app.openOn('Insights', [...clearSwap(), ...naps]);
  await see(page, 'After Bored, you felt better with Walk than with Scroll.');
  expect(await region(page, 'What felt better').textContent()).not.toContain('Nap');
});

test('a first week is told what to log next', async () => {
  const { page, user } = await app.openOn('Insights', [{ mood: 'bad' }, {}]);
  await see(page, 'Bored was followed by Scroll 2 of 2 times.');
  await see(page, 'The next 2 times that Bored leads to Scroll, add the face');
  await user.logMany([{ mood: 'bad' }, { mood: 'okay' }]);
  await page.reload();
  await see(page, 'The next time Bored comes, try something else');
});

test('each habit and the mood have a chart, with the day that a plan began', async () => {
  const { page, user, stored } = await app.openOn('Journal', [
    ...clearSwap(),
    { triggerName: 'Tired', behaviorName: 'Nap', occurredAt: daysAgo(27) },
  ]);
  await user.ok('PUT', `${stored[0].links.trigger}/plan`, {
    behaviorName: 'Walk',
    since: daysAgo(10),
  });
  await goTo(page, 'Insights');
  const charts = region(page, 'Over the weeks');
  await see(charts, /A plan began on .*: Walk after Bored/);
  const marksOn = (name: string) =>
    charts.getByRole('figure').filter({ hasText: name }).locator('.plan-mark').count();
  expect(await Promise.all(['Mood', 'Scroll', 'Walk', 'Nap'].map(marksOn))).toEqual([1, 1, 1, 0]);
  expect(await charts.getByRole('figure').count()).toBe(4);
});
