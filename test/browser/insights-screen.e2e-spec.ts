import { times } from '../support/client.js';
import { button, region, see, useWebApp } from '../support/web-app.js';

const app = useWebApp();

test('a swap is made into a plan, and Undo brings back the earlier one', async () => {
  const { page, user, stored } = await app.openOn('Insights', [
    ...times(3, () => ({ mood: 'bad' })),
    ...times(3, () => ({ behaviorName: 'Walk', mood: 'great' })),
  ]);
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
