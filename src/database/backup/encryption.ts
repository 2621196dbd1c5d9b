// The age format (https://age-encryption.org/v1), as steps of a stream's pipeline.
import { buffer } from 'node:stream/consumers';
import { Decrypter, Encrypter } from 'age-encryption';
import { decodeText, readText } from '../../common/config/environment.js';
import { OperatorError } from '../../common/config/operator-error.js';

export const AGE_HEADER = 'age-encryption.org/';
export const AGE_TEXT_HEADER = '-----BEGIN AGE ENCRYPTED FILE-----';

type Bytes = AsyncIterable<Uint8Array>;
export type Step = (source: Bytes) => Bytes;

/**
 * `undo` opens the one file that `encrypt` wrote, so that it can be read back. The key that it uses
 * is that file's own, and is only ever in memory.
 */
export function encryptionTo(recipients: string[]): { encrypt: Step; undo: Step } {
  const [encrypter, decrypter] = [new Encrypter(), new Decrypter()];
  for (const recipient of recipients) encrypter.addRecipient(recipient);
  encrypter.addRecipient({
    wrapFileKey: (fileKey) => {
      decrypter.addIdentity({ unwrapFileKey: () => fileKey });
      return [];
    },
  });
  return {
    encrypt: step((stream) => encrypter.encrypt(stream)),
    undo: step((stream) => decrypter.decrypt(stream)),
  };
}

/** With the private keys in a file as `age-keygen` writes it, or on standard input for `-`. */
export async function decryptionWith(keyFile: string): Promise<Step> {
  const text = await readKeyFile(keyFile);
  const decrypter = new Decrypter();
  for (const key of privateKeysIn(text, keyFile)) {
    try {
      decrypter.addIdentity(key);
    } catch {
      throw new OperatorError(`A private key in ${keyFile} is cut short or mistyped`);
    }
  }
  return step((stream) => decrypter.decrypt(stream));
}

async function readKeyFile(keyFile: string): Promise<string> {
  if (keyFile === '-') return decodeText(await buffer(process.stdin));
  // Later messages name the file.
  if (/AGE-SECRET-KEY-\w{20}/i.test(keyFile)) {
    throw new OperatorError(
      '--identity takes the name of a key file, or -, and not the key itself',
    );
  }
  return readText(keyFile, `The key file ${keyFile}`);
}

function privateKeysIn(text: string, keyFile: string): string[] {
  if (text.startsWith(AGE_HEADER) || text.includes(AGE_TEXT_HEADER)) {
    throw new OperatorError(
      `${keyFile} is itself encrypted. Open it with age --decrypt, and pipe that into --identity -`,
    );
  }
  const withoutComments = text.replace(/#.*/g, '');
  const keys = withoutComments.toUpperCase().match(/AGE-SECRET-KEY-[\w-]*/g);
  if (keys) return keys;
  throw new OperatorError(`${keyFile} holds no private key. One starts with AGE-SECRET-KEY-`);
}

/** Not `Readable.toWeb`, which on Node 20 reads ahead by thousands of chunks. */
function step(convert: (stream: ReadableStream<Uint8Array>) => Promise<Bytes>): Step {
  return async function* (source) {
    yield* await convert(ReadableStream.from(source));
  };
}
