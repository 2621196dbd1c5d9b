import type { Page } from 'playwright-core';
import { register, times, unique } from '../support/client.js';
import {
  answered,
  button,
  choose,
  field,
  goTo,
  region,
  see,
  submit,
  useWebApp,
} from '../support/web-app.js';

const app = useWebApp();
const CHANGED = 'changed on another device meanwhile';

/** `user` is the other device. Nothing that it does later is on the page's screen. */
async function setUp(entries: object[] = [{}]) {
  const user = await register(app.url);
  const links = (await user.logMany(entries)).map((entry) => entry.links);
  const open = async (view: string) => {
    const page = await app.openAs(user);
    await goTo(page, 'Loops');
    await page.getByRole('link', { name: view }).tap();
    return { page, dialog: page.getByRole('dialog') };
  };
  return { user, links, ...links[0], open };
}

describe('a goal', () => {
  test.each([
    ['this', { goal: 'build', times: 1, days: 1 }],
    ['another', { goal: 'build', times: 3, days: 7 }],
  ])(
    'saved as the form began meets one set meanwhile, and that of %s device is chosen',
    async (side, kept) => {
      const { user, behavior, open } = await setUp();
      const { page, dialog } = await open('By behavior');
      await button(page, 'Set a goal').tap();
      await user.ok('PUT', `${behavior}/goal`, { goal: 'build', times: 3, days: 7 });
      await button(dialog, 'Save').tap();
      await see(dialog, /From another device\s*3 days a week/);
      await see(dialog, /From this device\s*Every day/);
      await dialog.getByRole('radio', { name: `From ${side} device` }).tap();
      await submit(page, 'Save my choice');
      expect(await user.get(behavior)).toMatchObject(kept);
    },
  );

  test('that changed meanwhile is removed only when that is chosen', async () => {
    const { user, behavior, open } = await setUp();
    await user.ok('PUT', `${behavior}/goal`, { goal: 'build' });
    const { page, dialog } = await open('By behavior');
    await button(page, /^Goal:/).tap();
    await user.ok('PUT', `${behavior}/goal`, { goal: 'break' });
    await button(dialog, 'Remove').tap();
    expect(await dialog.getByRole('radio', { name: 'Cutting down' }).isChecked()).toBe(true);
    expect((await user.get(behavior)).goal).toBe('break');
    await dialog.getByRole('radio', { name: 'From this device' }).tap();
    await submit(page, 'Save my choice');
    expect((await user.get(behavior)).goal).toBeNull();
  });
});

describe('a plan', () => {
  async function openPlan() {
    const { user, trigger, open } = await setUp();
    const plan = (body: object) => user.ok('PUT', `${trigger}/plan`, body);
    await plan({ behaviorName: 'Walk' });
    const opened = await open('By trigger');
    await button(opened.page, /^Plan:/).tap();
    return { ...opened, plan, stored: async () => (await user.get(trigger)).plan };
  }

  test('does not get the note that another device wrote for another behavior', async () => {
    const { page, dialog, plan, stored } = await openPlan();
    await field(dialog, 'When it comes, I will').fill('Read');
    await plan({ behaviorName: 'Walk', note: 'Shoes on' });
    await button(dialog, 'Save').tap();
    await see(dialog, /From another device\s*Walk\s*Shoes on/);
    await submit(page, 'Save my choice');
    await see(page, 'Plan: Read');
    expect((await stored()).note).toBeNull();
  });

  test('is not removed if it changes between the reading and the removal', async () => {
    app.allow(answered(412));
    const { page, dialog, plan, stored } = await openPlan();
    await page.route(
      /\/plan$/,
      async (route) => {
        await plan({ behaviorName: 'Walk', note: 'Just now' });
        await route.continue();
      },
      { times: 1 },
    );
    await button(dialog, 'Remove').tap();
    await dialog.getByRole('alert').waitFor();
    expect((await stored()).note).toBe('Just now');

    await button(dialog, 'Remove').tap();
    await dialog.getByRole('radio', { name: 'From this device' }).tap();
    await submit(page, 'Save my choice');
    expect(await stored()).toBeNull();
  });

  test('made from a swap is not undone once it has changed again', async () => {
    const { user, trigger } = await setUp([
      ...times(3, () => ({ mood: 'bad' })),
      ...times(3, () => ({ behaviorName: 'Walk', mood: 'great' })),
    ]);
    const page = await app.openAs(user);
    await goTo(page, 'Insights');
    await button(page, 'Try it as my plan').tap();
    await button(page, 'Undo').waitFor();
    const { plan } = await user.ok('PUT', `${trigger}/plan`, {
      behaviorName: 'Walk',
      note: 'Mine',
    });
    await button(page, 'Undo').tap();
    await see(page, 'The plan was changed again meanwhile');
    expect((await user.get(trigger)).plan).toEqual(plan);
  });
});

test('a behavior is shared only with the words that were shown', async () => {
  const name = unique('Knit');
  const { user, behavior, open } = await setUp([{ behaviorName: name }]);
  const { page, dialog } = await open('By behavior');
  await choose(page, name, 'Share');
  await user.ok('PATCH', behavior, { description: 'For my eyes' });
  await button(dialog, 'Share').tap();
  await see(dialog, CHANGED);
  await see(dialog, 'For my eyes');
  expect((await user.get(behavior)).visibility).toBe('private');
  await submit(page, 'Share');
  expect((await user.get(behavior)).visibility).toBe('shared');
});

describe('a merge says what it will drop', () => {
  async function lossesInto(page: Page, name: string) {
    await field(page, 'Merge into').selectOption(name);
    const texts = await page.getByRole('dialog').getByRole('listitem').allInnerTexts();
    return texts.map((text) => text.replace(/[\u2066-\u2069]/g, ''));
  }

  test('of a behavior, also after a change on another device', async () => {
    const { user, links, behavior, open } = await setUp([{}, { behaviorName: 'Walk' }]);
    await user.ok('PATCH', behavior, { description: 'In bed', type: 'social' });
    await user.ok('PUT', `${behavior}/goal`, { goal: 'break' });
    const { page, dialog } = await open('By behavior');
    await choose(page, 'Scroll', 'Merge');
    const fields = ['Its description, “In bed”', 'Its area of life'];
    expect(await lossesInto(page, 'Walk')).toEqual(fields);

    await user.ok('PUT', `${links[1].behavior}/goal`, { goal: 'build' });
    await button(dialog, 'Merge').tap();
    await see(dialog, CHANGED);
    expect(await lossesInto(page, 'Walk')).toEqual([
      'Its goal (Cutting down), since “Walk” has its own',
      ...fields,
    ]);
    await submit(page, 'Merge');
    expect(await user.list('/behaviors?inJournal=true')).toMatchObject([
      { name: 'Walk', goal: 'build', description: null, type: 'other' },
    ]);
  });

  test('of a trigger', async () => {
    const { user, links, trigger, open } = await setUp([
      {},
      { triggerName: 'Tired' },
      { triggerName: 'Idle' },
    ]);
    await user.import('Date,Habit\n2026-03-01,Run');
    const unknown = (await user.list('/triggers')).find(({ placeholder }) => placeholder).name;
    await user.ok('PUT', `${trigger}/plan`, { behaviorName: 'Walk', note: 'Shoes on' });
    await user.ok('PUT', `${links[1].trigger}/plan`, { behaviorName: 'Nap' });
    const { page } = await open('By trigger');
    await choose(page, 'Bored', 'Merge');
    const plan = 'Its plan, with the note “Shoes on”, since';
    expect(await lossesInto(page, 'Tired')).toEqual([`${plan} “Tired” has its own`]);
    expect(await lossesInto(page, unknown)).toEqual([`${plan} “${unknown}” cannot have one`]);
    expect(await lossesInto(page, 'Idle')).toEqual([]);
    await submit(page, 'Merge');
    await see(region(page, 'Idle'), 'Plan: Walk');
  });
});
