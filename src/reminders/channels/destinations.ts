// The only places that a user can make the server connect to. Nothing here connects.
import type { NotifyHost, NotifyHosts } from '../../common/config/notify-hosts.js';
import { CHANNEL_TYPES, type ChannelType } from '../../database/entities/channel.entity.js';

/** One that starts with a dot stands for every host below it. */
const PUSH_SERVICES = [
  'fcm.googleapis.com',
  'android.googleapis.com',
  'updates.push.services.mozilla.com',
  '.push.apple.com',
  '.notify.windows.com',
];

const DEFAULT_PORTS = new Map([
  ['http:', 80],
  ['https:', 443],
]);

/** The name of the allowed service that an address belongs to. Undefined if it is not allowed. */
export function serviceOf(
  type: ChannelType,
  address: string,
  allowed: NotifyHosts,
): string | undefined {
  if (allowed === 'none' || !URL.canParse(address)) return undefined;
  // The same parser as in `fetch`, so that the two cannot disagree on the host.
  const url = new URL(address);
  if (!DEFAULT_PORTS.has(url.protocol) || url.username || url.password) return undefined;
  if (allowed.some((host) => isAt(url, host))) return url.host;
  if (type !== 'webpush' || url.protocol !== 'https:' || url.port !== '') return undefined;
  return PUSH_SERVICES.find((name) =>
    name.startsWith('.') ? url.hostname.endsWith(name) : url.hostname === name,
  );
}

/** The kinds of channel that can be sent to at all. */
export function usableTypes(allowed: NotifyHosts): readonly ChannelType[] {
  if (allowed === 'none') return [];
  return allowed.length > 0 ? CHANNEL_TYPES : ['webpush'];
}

function isAt(url: URL, { hostname, port }: NotifyHost): boolean {
  if (url.hostname !== hostname) return false;
  return url.port === ''
    ? port === null || port === DEFAULT_PORTS.get(url.protocol)
    : port === Number(url.port);
}
