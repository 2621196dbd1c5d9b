import { createHash } from 'node:crypto';
import type { INestApplicationContext } from '@nestjs/common';
import { OperatorService } from '../auth/account/operator.service.js';
import { BehaviorsService } from '../behaviors/behaviors.service.js';
import { GoalsService } from '../behaviors/goals.service.js';
import { UnitsService } from '../behaviors/units.service.js';
import { MOODS } from '../database/entities/entry.entity.js';
import { DAILY } from '../database/entities/goal.entity.js';
import type { EntryInputDto } from '../entries/entries.dto.js';
import { NewEntriesService } from '../entries/new-entries.service.js';
import { Selection } from '../http/fields/selection.js';
import type { Viewer } from '../http/viewer.js';
import { DAY, type Day, dayOf, formatDay, HOUR, MINUTE } from '../common/time/day.js';
import { formatMoment } from '../common/time/moment.js';
import { Zone } from '../common/time/zone.js';
import { GoalsRepository } from '../store/goals.repository.js';
import { JournalWriter } from '../store/journal-writer.js';
import { PlansService } from '../triggers/plans.service.js';
import { TriggersService } from '../triggers/triggers.service.js';
import { type Cue, DEMO_USERS, type Habit, HABITS } from './demo-habits.js';

const DAYS = 120;
const PLAN_DAYS = 50;

/** Two made-up journals that share their behaviors, written through the same services as any. */
export async function seedDemo(app: INestApplicationContext, password: string): Promise<void> {
  const behaviors = app.get(BehaviorsService);
  const behaviorIds = new Map<string, string>();
  for (const { cues, ...account } of DEMO_USERS) {
    const user = await app.get(OperatorService).createAccount({ ...account, password });
    const viewer: Viewer = { ...user, scope: 'account', sessionId: null };
    for (const [name, habit] of Object.entries<Habit>(HABITS)) {
      const { type } = habit;
      const id =
        behaviorIds.get(name) ??
        (await behaviors.create(viewer, { name, type, visibility: 'shared' }, {})).id;
      behaviorIds.set(name, id);
      const isUsed = cues.some(({ responses }) => responses.some((response) => response === name));
      if (isUsed) await setUpHabit(app, viewer, id, habit);
    }
    for (const { name, category, plan, responses } of cues) {
      const { id } = await app.get(TriggersService).create(viewer, { name, category }, {});
      if (!plan) continue;
      const input = {
        behaviorName: responses[1],
        note: plan.note,
        since: daysAgo(viewer, PLAN_DAYS),
      };
      await app.get(PlansService).set(viewer, id, input, {}, Selection.NOTHING);
    }
    const entries = cues.flatMap((cue) => [...entriesAfter(cue, viewer)]);
    await app.get(NewEntriesService).create(viewer, entries, {});
  }
}

async function setUpHabit(
  app: INestApplicationContext,
  viewer: Viewer,
  behaviorId: string,
  { goal, earlierLimits, minutes }: Habit,
): Promise<void> {
  if (minutes) {
    const unit = { unit: 'minutes', usualAmount: minutes.usually };
    await app.get(UnitsService).set(viewer, behaviorId, unit, {}, Selection.NOTHING);
  }
  if (!goal) return;
  const since = daysAgo(viewer, DAYS);
  await app.get(GoalsService).set(viewer, behaviorId, { ...goal, since }, {}, Selection.NOTHING);
  if (!earlierLimits) return;

  // No service dates a change back.
  const goals = app.get(GoalsRepository);
  const earlierGoals = earlierLimits.map(([amount, age]) => ({
    ...DAILY,
    amount,
    replacedOn: daysAgo(viewer, age),
  }));
  await app.get(JournalWriter).write(viewer, {}, async (ctx) => {
    const stored = await goals.findOne(ctx, behaviorId);
    if (stored) await goals.save(ctx, [{ ...stored, behaviorId, earlierGoals }]);
  });
}

function daysAgo({ timeZone }: Viewer, age: number): string {
  return formatDay(todayIn(timeZone) - age);
}

/** To the nearest five, as people log it. `luck` is from 0 to 1. */
function minutesOf({ minutes }: Habit, progress: number, luck: number): number | null {
  if (!minutes) return null;
  const typical = minutes.atFirst + (minutes.usually - minutes.atFirst) * progress;
  return 5 * Math.round((typical * (0.6 + 0.8 * luck)) / 5);
}

function todayIn(timeZone: string): Day {
  return dayOf(new Zone(timeZone).atInstant(Date.now()), 0);
}

function* entriesAfter(cue: Cue, { username, timeZone }: Viewer): Generator<EntryInputDto> {
  const zone = new Zone(timeZone);
  const today = todayIn(timeZone);
  for (let age = DAYS; age > 0; age--) {
    // The same dice on every run, so that the demo always tells the same story.
    const dice = createHash('sha256').update(`${username} ${cue.name} ${age}`).digest();
    const roll = (die: number): number => dice.readUInt8(die) / 256;
    const oneOf = (choices: string[], die: number): string | undefined =>
      choices[Math.floor(roll(die) * choices.length)];
    if (roll(0) > cue.chance) continue;

    const progress = 1 - age / DAYS;
    const newShare = cue.plan?.[age > PLAN_DAYS ? 'before' : 'after'] ?? 0.15 + 0.45 * progress;
    const behaviorName = cue.responses[roll(1) < newShare ? 1 : 0];
    const habit: Habit = HABITS[behaviorName];
    const resisted = habit.goal?.goal === 'break' && roll(2) < 0.3 * progress;
    const score = Math.round((resisted ? 0.8 : habit.mood) + (roll(3) - 0.5) * 2);
    const wallClock = (today - age) * DAY + cue.hour * HOUR + Math.floor(roll(4) * 90) * MINUTE;
    yield {
      triggerName: cue.name,
      behaviorName,
      occurredAt: formatMoment(zone.atWallClock(wallClock)),
      description: oneOf(cue.scenes, 5),
      reward: resisted ? null : habit.reward,
      result: resisted ? 'It passed after a few minutes' : oneOf(habit.results, 6),
      mood: MOODS[Math.max(0, Math.min(4, score + 2))],
      urge: Math.round(8 - 3 * progress + (roll(7) - 0.5) * 4),
      resisted,
      amount: resisted ? null : minutesOf(habit, progress, roll(8)),
    };
  }
}
