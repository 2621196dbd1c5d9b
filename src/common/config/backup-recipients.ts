import { Encrypter } from 'age-encryption';
import { list } from './environment.js';
import { OperatorError } from './operator-error.js';

const EXPECTED = 'BACKUP_RECIPIENTS must list age public keys, which start with age1';

/** With none, backups are plain. */
export function parseRecipients(text: string | undefined): string[] {
  if (text === undefined) return [];
  if (/AGE-SECRET-KEY-/i.test(text)) {
    throw new OperatorError(`${EXPECTED}. It holds a private key: keep that off the server`);
  }
  const recipients = list(text);
  if (recipients.length === 0) throw new OperatorError(EXPECTED);
  for (const [index, recipient] of recipients.entries()) {
    try {
      new Encrypter().addRecipient(recipient);
    } catch {
      // Anything else may be a secret that was put into the wrong setting.
      const problem = recipient.startsWith('age1')
        ? `${recipient} is cut short, mistyped, or needs a plugin`
        : `Item ${index + 1} is not one`;
      throw new OperatorError(`${EXPECTED}. ${problem}`);
    }
  }
  return recipients;
}
