import { ConflictException, Injectable } from '@nestjs/common';
import { SessionsRepository } from '../../auth/sessions/sessions.repository.js';
import { Settings } from '../../common/config/settings.js';
import { timestamp } from '../../common/time/day.js';
import { Database } from '../../database/database.js';
import {
  ADDRESS_LENGTH,
  type Channel,
  type ChannelType,
} from '../../database/entities/channel.entity.js';
import { newId } from '../../database/entities/new-id.js';
import { FieldErrors, InvalidInput, noSuch } from '../../http/errors/errors.js';
import { PerMinuteLimit } from '../../http/per-minute-limit.js';
import type { List } from '../../http/serialization/envelope.js';
import { notSignedIn, type Viewer, type ViewerContext } from '../../http/viewer.js';
import { ChannelsRepository, type ChannelWithLogin } from '../../store/channels.repository.js';
import { UsersRepository } from '../../store/users.repository.js';
import { wordsIn } from '../reminder-words.js';
import type { ChannelInputDto } from './channels.dto.js';
import { Courier, type Outcome } from './courier.js';
import { serviceOf, usableTypes } from './destinations.js';
import { CHANNEL_MESSAGES } from './channels.messages.js';
import { APP_NAME, type Message } from './message.js';

export const MAX_CHANNELS = 20;
export const TESTS_PER_MINUTE = 10;

const NEVER_USED = {
  lastSuccessAt: null,
  lastFailureAt: null,
  lastFailure: null,
  lastFailureStatus: null,
};

export type ListedChannel = ChannelWithLogin & { current: boolean };
export type ChannelList = List<ListedChannel> & { usableTypes: readonly ChannelType[] };

type Destination = Pick<Channel, 'address' | 'publicKey' | 'secret' | 'sessionId'>;

@Injectable()
export class ChannelsService {
  /** A service may ban the whole server for one user's flood. */
  private readonly tests = new PerMinuteLimit(TESTS_PER_MINUTE, CHANNEL_MESSAGES.tooManyTests());

  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
    private readonly users: UsersRepository,
    private readonly sessions: SessionsRepository,
    private readonly channels: ChannelsRepository,
    private readonly courier: Courier,
  ) {}

  async list(viewer: Viewer): Promise<ChannelList> {
    const items = await this.database.readAs(viewer, (ctx) => this.findAll(ctx));
    return { items, usableTypes: usableTypes(this.settings.notifyHosts) };
  }

  create(viewer: Viewer, input: ChannelInputDto): Promise<ListedChannel> {
    const { type, appUrl = null } = input;
    const destination = type === 'ntfy' ? this.topicOf(input) : this.subscriptionOf(input, viewer);
    const channel = {
      id: newId(),
      type,
      appUrl,
      createdAt: timestamp(),
      ...destination,
      ...NEVER_USED,
    };
    return this.database.writeAs(
      viewer,
      async (ctx) => {
        // A login that has been ended meanwhile must leave no channel behind.
        if (!(await this.users.lock(ctx)) || !(await this.sessions.lock(ctx, viewer.sessionId)))
          throw notSignedIn();
        const stored = await this.channels.findAll(ctx);
        const twin = stored.find(({ address }) => address === channel.address);
        if (twin) await this.channels.delete(ctx, twin.id);
        else if (stored.length >= MAX_CHANNELS)
          throw new ConflictException(CHANNEL_MESSAGES.tooManyChannels({ max: MAX_CHANNELS }));
        await this.channels.insert(ctx, channel);
        return this.find(ctx, channel.id);
      },
      { queue: viewer.id },
    );
  }

  async remove(viewer: Viewer, id: string): Promise<void> {
    if (!(await this.database.writeAs(viewer, (ctx) => this.channels.delete(ctx, id))))
      throw noSuch('channel');
  }

  async test(viewer: Viewer, id: string): Promise<Outcome> {
    const channel = await this.database.readAs(viewer, (ctx) => this.find(ctx, id));
    await this.tests.count(viewer.id);
    const outcome = await this.courier.send(channel, testMessageIn(viewer.language));
    await this.database.writeAs(viewer, (ctx) => this.courier.record(ctx, channel, outcome));
    return outcome;
  }

  private topicOf(input: ChannelInputDto): Destination {
    const { url = '', token = null } = input;
    checkFields(input, 'url', ['subscription']);
    const address = this.allowedAddress('ntfy', 'url', url).replace(/\/$/, '');
    return { address, publicKey: null, secret: token, sessionId: null };
  }

  private subscriptionOf(input: ChannelInputDto, { sessionId }: Viewer): Destination {
    checkFields(input, 'subscription', ['url', 'token']);
    const { endpoint, keys } = input.subscription as NonNullable<ChannelInputDto['subscription']>;
    const unpadded = (text: string): string => Buffer.from(text, 'base64url').toString('base64url');
    const address = this.allowedAddress('webpush', 'subscription.endpoint', endpoint);
    return { address, publicKey: unpadded(keys.p256dh), secret: unpadded(keys.auth), sessionId };
  }

  /** In the one spelling that `URL` gives it. */
  private allowedAddress(type: ChannelType, field: string, given: string): string {
    const { notifyHosts } = this.settings;
    if (notifyHosts === 'none') throw InvalidInput.at(field, CHANNEL_MESSAGES.serverSendsNothing());
    if (serviceOf(type, given, notifyHosts) === undefined) {
      throw InvalidInput.at(
        field,
        type === 'webpush'
          ? CHANNEL_MESSAGES.pushServiceNotListed()
          : CHANNEL_MESSAGES.hostNotListed(),
      );
    }
    const { href } = new URL(given);
    if (href.length > ADDRESS_LENGTH)
      throw InvalidInput.at(field, CHANNEL_MESSAGES.addressTooLong({ max: ADDRESS_LENGTH }));
    return href;
  }

  private async findAll(ctx: ViewerContext): Promise<ListedChannel[]> {
    const channels = await this.channels.findAll(ctx);
    return channels.map((channel) => ({
      ...channel,
      current: channel.sessionId === ctx.viewer.sessionId,
    }));
  }

  private async find(ctx: ViewerContext, id: string): Promise<ListedChannel> {
    const channel = (await this.findAll(ctx)).find((one) => one.id === id);
    if (!channel) throw noSuch('channel');
    return channel;
  }
}

function checkFields(
  input: ChannelInputDto,
  needed: keyof ChannelInputDto,
  ofOtherType: (keyof ChannelInputDto)[],
): void {
  const errors = new FieldErrors();
  if (input[needed] === undefined)
    errors.add(needed, CHANNEL_MESSAGES.requiredForType({ type: input.type }));
  for (const field of ofOtherType) {
    if (input[field] !== undefined)
      errors.add(field, CHANNEL_MESSAGES.notForType({ type: input.type }));
  }
  errors.throwIfAny();
}

function testMessageIn(language: string | null): Message {
  const words = wordsIn(language);
  return {
    title: APP_NAME,
    body: words.test(),
    lang: words.language,
    dir: words.direction,
    route: '/settings/reminders',
    tag: 'test',
  };
}
