import ipaddr from 'ipaddr.js';

/** For a host name or an address, with or without the brackets that a URL puts round IPv6. */
export function isLoopback(host: string): boolean {
  const bare = host.replace(/^\[|\]$/g, '');
  if (ipaddr.isValid(bare)) return ipaddr.process(bare).range() === 'loopback';
  return bare.toLowerCase() === 'localhost';
}
