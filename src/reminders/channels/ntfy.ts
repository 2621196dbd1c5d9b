import type { Channel } from '../../database/entities/channel.entity.js';
import { linkOf, type Message, type OutgoingRequest } from './message.js';
import { CHANNEL_MESSAGES } from './channels.messages.js';
import type { Message as Problem } from '../../common/text/messages.js';

export function problemWithTopicUrl(text: string): Problem | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url && url.href === url.origin + url.pathname && /\/[\w-]{1,64}\/?$/.test(url.pathname)
    ? undefined
    : CHANNEL_MESSAGES.notTopicUrl();
}

/** As JSON to the server's root, which keeps users' words out of headers. */
export function ntfyRequest(
  { address, secret, appUrl }: Channel,
  message: Message,
): OutgoingRequest {
  const root = address.slice(0, address.lastIndexOf('/') + 1);
  return {
    url: root,
    headers: {
      'Content-Type': 'application/json',
      ...(secret && { Authorization: `Bearer ${secret}` }),
    },
    body: JSON.stringify({
      topic: address.slice(root.length),
      title: message.title,
      message: message.body,
      click: linkOf(message, appUrl),
    }),
  };
}
