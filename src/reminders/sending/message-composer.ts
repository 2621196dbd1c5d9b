import { Injectable } from '@nestjs/common';
import { v5 as uuidFrom } from 'uuid';
import { pluck } from '../../common/collections/pick.js';
import { type Day, formatDay, HOUR, MINUTE } from '../../common/time/day.js';
import { parseTimeOfDay } from '../../common/time/recurrence.js';
import { planOf } from '../../database/entities/plan.entity.js';
import type { ReminderRecord } from '../../database/entities/reminder.entity.js';
import type { ViewerContext } from '../../http/viewer.js';
import { isAround } from '../../insights/evidence/usual-time.js';
import { RecentService } from '../../insights/recent/recent.service.js';
import { BehaviorsRepository } from '../../store/behaviors.repository.js';
import { EntriesRepository } from '../../store/entries.repository.js';
import { PlansRepository } from '../../store/plans.repository.js';
import { TriggersRepository } from '../../store/triggers.repository.js';
import { APP_NAME, type Message } from '../channels/message.js';
import { type ReminderWords, wordsIn } from '../reminder-words.js';
import { BehaviorStanding, countedOf } from './behavior-standing.js';

/** A push holds 3,993 bytes, and JSON can make six of one character. */
const NOTE_CHARACTERS = 200;
/** A device whose clock is a little fast dates its entries ahead. */
const CLOCK_SLACK_MS = 5 * MINUTE;

type Content = Pick<Message, 'title' | 'body' | 'done'>;

/** Decides what a reminder says, and whether it is needed at all. */
@Injectable()
export class MessageComposer {
  constructor(
    private readonly triggers: TriggersRepository,
    private readonly behaviors: BehaviorsRepository,
    private readonly standing: BehaviorStanding,
    private readonly plans: PlansRepository,
    private readonly entries: EntriesRepository,
    private readonly recent: RecentService,
  ) {}

  /** Undefined if it stays quiet. */
  async compose(
    ctx: ViewerContext,
    reminder: ReminderRecord,
    day: Day,
  ): Promise<Message | undefined> {
    const { id, triggerId, behaviorId, time, discreet } = reminder;
    let content: Content | undefined;
    if (behaviorId) content = await this.forBehavior(ctx, id, behaviorId, day);
    else if (triggerId) content = await this.forTrigger(ctx, triggerId, reminder);
    else content = await this.forDay(ctx, day);
    if (!content) return undefined;
    // ntfy's server can read the link, and other users can look up the id of a shared behavior.
    const route = `/reminder/${id}/${formatDay(day)}`;
    const words = wordsIn(ctx.viewer.language);
    const message = { ...content, route, tag: id, lang: words.language, dir: words.direction };
    return discreet ? { ...message, ...discreetContent(words, time) } : message;
  }

  private async forBehavior(
    ctx: ViewerContext,
    reminderId: string,
    behaviorId: string,
    day: Day,
  ): Promise<Content | undefined> {
    const behavior = await this.behaviors.findOne(ctx, behaviorId, [
      'name',
      'archived',
      'goal',
      'unit',
    ]);
    if (!behavior || behavior.archived) return undefined;
    const { isSettled, progress } = await this.standing.on(ctx, behavior, day);
    if (isSettled) return undefined;
    const words = wordsIn(ctx.viewer.language);
    const soFar =
      progress && words.soFar({ ...progress, counted: countedOf(progress) }, behavior.unit);
    // Nobody wants to be told that it is time for what they are giving up.
    if (behavior.goal === 'break') return { title: behavior.name, body: words.doWithout(soFar) };

    const cue = await this.onlyCueOf(ctx, behaviorId);
    return {
      title: behavior.name,
      body: words.timeToDoIt(soFar, cue?.name),
      done: {
        label: words.doneButton(),
        cueName: words.nameOfTheReminderAsCue(),
        entryId: uuidFrom(formatDay(day), reminderId),
        behaviorId,
        triggerId: cue?.id ?? null,
        day: formatDay(day),
        dayStartHour: ctx.viewer.dayStartHour,
        amount: behavior.usualAmount,
        addsUp: progress !== null,
      },
    };
  }

  private async forTrigger(
    ctx: ViewerContext,
    triggerId: string,
    { time, discreet }: ReminderRecord,
  ): Promise<Content | undefined> {
    const trigger = await this.triggers.findOne(ctx, triggerId, ['name', 'archived', 'plan']);
    const lastHour = { since: Date.now() - HOUR, until: Date.now() + CLOCK_SLACK_MS };
    if (
      !trigger ||
      trigger.archived ||
      (await this.entries.exists(ctx, { triggerId, timeKnown: true }, lastHour))
    )
      return undefined;
    const words = wordsIn(ctx.viewer.language);
    // The rest reads hundreds of entries, only for words that this one would not show.
    if (discreet) return discreetContent(words, time);

    // The user may have picked any time, so only their entries can make it the usual one.
    const usual = await this.recent.usualTime(ctx, triggerId);
    const lines = [words.expectTheCue(Boolean(usual && isAround(usual, parseTimeOfDay(time))))];
    const plan = planOf(trigger);
    const planned = plan && (await this.behaviors.findOne(ctx, plan.behaviorId, ['name']));
    if (planned) lines.push(words.plan(planned.name));
    if (plan?.note) lines.push(shortened(plan.note));
    return { title: trigger.name, body: lines.join('\n') };
  }

  private async forDay(ctx: ViewerContext, day: Day): Promise<Content | undefined> {
    const date = formatDay(day);
    if (await this.entries.exists(ctx, { from: date, to: date })) return undefined;
    return { title: APP_NAME, body: wordsIn(ctx.viewer.language).howWasToday() };
  }

  /** With plans under several triggers, there is no telling which one is meant. */
  private async onlyCueOf(
    ctx: ViewerContext,
    behaviorId: string,
  ): Promise<{ id: string; name: string } | undefined> {
    const triggerIds = pluck(await this.plans.findPairs(ctx, { behaviorId }), 'triggerId');
    const triggers = await this.triggers.findByIds(ctx, triggerIds, [
      'name',
      'archived',
      'placeholder',
    ]);
    const cues = triggers.filter(({ archived, placeholder }) => !archived && !placeholder);
    return cues.length === 1 ? cues[0] : undefined;
  }
}

function discreetContent(words: ReminderWords, time: string): Content {
  return { title: APP_NAME, body: words.discreet(time) };
}

function shortened(note: string): string {
  const characters = Array.from(note);
  return characters.length > NOTE_CHARACTERS
    ? `${characters.slice(0, NOTE_CHARACTERS).join('')}…`
    : note;
}
