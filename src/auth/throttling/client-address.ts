import type { Request } from 'express';
import ipaddr from 'ipaddr.js';

/** What limits count by. One IPv6 subscriber holds a whole /64. */
export function clientAddress({ ip = '' }: Request): string {
  // Some proxies forward the port too, which would make every connection a new client.
  const bare = /^(?:\[(.+)\]|([\d.]+)):\d+$/.exec(ip)?.slice(1).join('') ?? ip;
  if (!ipaddr.isValid(bare)) return 'unknown';
  const address = ipaddr.process(bare);
  return address instanceof ipaddr.IPv6 ? address.parts.slice(0, 4).join(':') : address.toString();
}
