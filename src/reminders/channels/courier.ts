import { Injectable } from '@nestjs/common';
import pLimit, { type LimitFunction } from 'p-limit';
import { Settings } from '../../common/config/settings.js';
import type { Channel, Failure } from '../../database/entities/channel.entity.js';
import { appPathUnder } from '../../http/paths.js';
import type { OwnerContext } from '../../http/viewer.js';
import { ChannelsRepository } from '../../store/channels.repository.js';
import { serviceOf } from './destinations.js';
import type { Message, OutgoingRequest } from './message.js';
import { ntfyRequest } from './ntfy.js';
import { WebPush } from './web-push.js';

export const ANSWER_WITHIN_MS = 10_000;
/** For each service by itself, so that one which hangs takes no sockets from the others. */
const SIMULTANEOUS_REQUESTS = 500;

/** All that is kept of an answer. Its body is never read. */
export interface Outcome {
  failure: Failure | null;
  status: number | null;
  /** The instant that a `Retry-After` header names. */
  retryAt?: number;
}

/** Hands a message to a channel's service. */
@Injectable()
export class Courier {
  private readonly limits = new Map<string, LimitFunction>();

  constructor(
    private readonly settings: Settings,
    private readonly webPush: WebPush,
    private readonly channels: ChannelsRepository,
  ) {}

  async send(channel: Channel, message: Message): Promise<Outcome> {
    // Again, since the operator may have taken the host off the list.
    const service = serviceOf(channel.type, channel.address, this.settings.notifyHosts);
    if (service === undefined) return { failure: 'not-allowed', status: null };
    const limit = this.limits.get(service) ?? pLimit(SIMULTANEOUS_REQUESTS);
    this.limits.set(service, limit);
    return limit(async () => post(await this.requestFor(channel, message)));
  }

  /** Notes on the channel how a message went. A subscription that has ended is deleted. */
  async record(
    ctx: OwnerContext,
    { id, type }: Channel,
    { failure, status }: Outcome,
  ): Promise<void> {
    if (!failure) await this.channels.noteSuccess(ctx, id);
    else if (type === 'webpush' && (status === 404 || status === 410))
      await this.channels.delete(ctx, id);
    else
      await this.channels.noteFailure(ctx, id, { lastFailure: failure, lastFailureStatus: status });
  }

  private async requestFor(channel: Channel, message: Message): Promise<OutgoingRequest> {
    const { publicOrigin, basePath } = this.settings;
    // The operator's comes first, since it stays right when the server moves.
    const appUrl = publicOrigin ? publicOrigin + appPathUnder(basePath) : channel.appUrl;
    return channel.type === 'ntfy'
      ? ntfyRequest({ ...channel, appUrl }, message)
      : this.webPush.request({ ...channel, appUrl }, message);
  }
}

async function post({ url, headers, body }: OutgoingRequest): Promise<Outcome> {
  try {
    const signal = AbortSignal.timeout(ANSWER_WITHIN_MS);
    const response = await fetch(url, {
      method: 'POST',
      headers,
      body,
      redirect: 'manual',
      signal,
    });
    void response.body?.cancel().catch(() => undefined);
    const { ok, status } = response;
    if (ok) return { failure: null, status };
    return { failure: 'refused', status, retryAt: instantOf(response.headers.get('Retry-After')) };
  } catch {
    // The error may quote the address, and would tell a user about the server's network.
    return { failure: 'no-answer', status: null };
  }
}

/** The header gives seconds or a date. */
function instantOf(retryAfter: string | null): number | undefined {
  if (retryAfter === null) return undefined;
  const instant = /^\d+$/.test(retryAfter)
    ? Date.now() + Number(retryAfter) * 1000
    : Date.parse(retryAfter);
  return Number.isNaN(instant) ? undefined : instant;
}
