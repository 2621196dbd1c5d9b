import { defineMessages } from '../../common/text/messages.js';

export const CHANNEL_MESSAGES = defineMessages({
  notTopicUrl: () =>
    'must be the address of a topic, such as https://ntfy.sh/my-topic, with no query or login',
  notPublicKey: () => 'must be a P-256 public key of 65 bytes, in base64url',
  notAuthSecret: () => 'must be 16 bytes, in base64url',
  notAppUrl: () => 'must be an HTTP or HTTPS address in ASCII, with no fragment',
  notPrintableAscii: () => 'must be printable ASCII with no spaces',
});
