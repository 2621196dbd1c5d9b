// What a browser and its push service check, written from the RFCs and with none of the server's libraries.
import {
  createDecipheriv,
  createECDH,
  createPublicKey,
  type ECDH,
  hkdfSync,
  randomBytes,
  verify,
} from 'node:crypto';

export interface BrowserKeys {
  ecdh: ECDH;
  auth: Buffer;
}

export function newBrowserKeys(): BrowserKeys {
  const ecdh = createECDH('prime256v1');
  ecdh.generateKeys();
  return { ecdh, auth: randomBytes(16) };
}

const derive = (key: Buffer, salt: Buffer, info: Buffer | string, length: number) =>
  Buffer.from(hkdfSync('sha256', key, salt, info, length));

/** RFC 8291: a header of salt, record size and the sender's key, and then a single record. */
export function decryptPush(body: Buffer, { ecdh, auth }: BrowserKeys) {
  const salt = body.subarray(0, 16);
  const recordStart = 21 + body[20]!;
  const [senderKey, record] = [body.subarray(21, recordStart), body.subarray(recordStart)];
  const info = Buffer.concat([Buffer.from('WebPush: info\0'), ecdh.getPublicKey(), senderKey]);
  const secret = derive(ecdh.computeSecret(senderKey), auth, info, 32);
  const decipher = createDecipheriv(
    'aes-128-gcm',
    derive(secret, salt, 'Content-Encoding: aes128gcm\0', 16),
    derive(secret, salt, 'Content-Encoding: nonce\0', 12),
  ).setAuthTag(record.subarray(-16));
  const padded = Buffer.concat([decipher.update(record.subarray(0, -16)), decipher.final()]);
  const end = padded.findLastIndex((byte) => byte !== 0);
  if (padded[end] !== 2) throw new Error('The record is not marked as the last');
  return padded.subarray(0, end).toString();
}

/** RFC 8292, and Apple's rule on the subject. Throws what is wrong. */
export function checkVapid(authorization: string, audience: string, serverKey: string) {
  const [, signed = '', signature = '', key] =
    /^vapid t=(\S+)\.(\S+), k=(\S+)$/.exec(authorization) ?? [];
  if (key !== serverKey) throw new Error('It is not the key that the browser subscribed with');
  const point = Buffer.from(key, 'base64url');
  const [x, y] = [point.subarray(1, 33), point.subarray(33)].map((half) =>
    half.toString('base64url'),
  );
  const publicKey = createPublicKey({ key: { kty: 'EC', crv: 'P-256', x, y }, format: 'jwk' });
  const signer = { key: publicKey, dsaEncoding: 'ieee-p1363' } as const;
  if (!verify('sha256', Buffer.from(signed), signer, Buffer.from(signature, 'base64url')))
    throw new Error('The signature is wrong');
  const [{ alg }, { aud, exp, sub }] = signed
    .split('.')
    .map((part) => JSON.parse(Buffer.from(part, 'base64url').toString()));
  const hoursLeft = (exp - Date.now() / 1000) / 3600;
  if (alg !== 'ES256' || aud !== audience)
    throw new Error('The algorithm or the audience is wrong');
  if (!(hoursLeft > 0 && hoursLeft <= 24)) throw new Error(`It lasts for ${hoursLeft} hours`);
  if (!/^(mailto|https):/.test(sub) || /localhost|127\.0/.test(sub))
    throw new Error('The subject is no contact');
}
