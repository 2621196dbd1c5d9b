import { defineMessages } from '../../common/text/messages.js';

export const CHANNEL_MESSAGES = defineMessages({
  notTopicUrl: () =>
    'must be the address of a topic, such as https://ntfy.sh/my-topic, with no query or login',
  notPublicKey: () => 'must be a P-256 public key of 65 bytes, in base64url',
  notAuthSecret: () => 'must be 16 bytes, in base64url',
  notAppUrl: () => 'must be an HTTP or HTTPS address in ASCII, with no fragment',
  notPrintableAscii: () => 'must be printable ASCII with no spaces',
  tooManyTests: () => 'Too many tests. Try again in a minute.',
  serverSendsNothing: () => 'cannot be used: this server sends nothing, as NOTIFY_HOSTS is none',
  tooManyChannels: ({ max }: { max: number }) =>
    `You have ${max} channels already. Delete one first`,
  addressTooLong: ({ max }: { max: number }) =>
    `must be at most ${max} characters long once it is escaped`,
  requiredForType: ({ type }: { type: string }) => `is required for the type ${type}`,
  notForType: ({ type }: { type: string }) => `must not be given for the type ${type}`,
  hostNotListed: () =>
    'must be on a host and port that whoever runs this server has listed in NOTIFY_HOSTS',
  pushServiceNotListed: () =>
    "must be on a browser's push service, or on a host and port that whoever runs this server has listed in NOTIFY_HOSTS",
});
