import { createECDH } from 'node:crypto';
import { generateVAPIDKeys, getVapidHeaders } from 'web-push';
import { checkVapid, decryptPush } from '../support/push-decryption.js';

// The example in section 5 of RFC 8291.
const MESSAGE =
  'DGv6ra1nlYgDCS1FRnbzlwAAEABBBP4z9KsN6nGRTbVYI_c7VJSPQTBtkgcy27mlmlMoZIIgDll6e3vCYLocInmYWAmS6TlzAC8wEqKK6PBru3jl7A_yl95bQpu6cVPTpK4Mqgkf1CXztLVBSt2Ks3oZwbuwXPXLWyouBWLVWGNWQexSgSxsj_Qulcy4a-fN';
const ecdh = createECDH('prime256v1');
ecdh.setPrivateKey('q1dXpw3UpT5VOmu_cf_v6ih07Aems3njxI-JWgLcM94', 'base64url');
const auth = Buffer.from('BTBZMqHH6r4Tts7J_aSIgg', 'base64url');

test("the stand-in decrypts the RFC's example, and only with the right secret", () => {
  const body = Buffer.from(MESSAGE, 'base64url');
  expect(decryptPush(body, { ecdh, auth })).toBe('When I grow up, I want to be a watermelon');
  expect(() => decryptPush(body, { ecdh, auth: Buffer.alloc(16) })).toThrow('authenticate');
});

test('it refuses a token that another key signed, or that is for another service', () => {
  const [own, other] = [generateVAPIDKeys(), generateVAPIDKeys()];
  const check = (audience: string, privateKey: string) => () => {
    const { Authorization } = getVapidHeaders(
      audience,
      'mailto:a@example.com',
      own.publicKey,
      privateKey,
      'aes128gcm',
    );
    checkVapid(Authorization, 'https://push.example', own.publicKey);
  };
  expect(check('https://push.example', own.privateKey)).not.toThrow();
  expect(check('https://push.example', other.privateKey)).toThrow('signature');
  expect(check('https://other.example', own.privateKey)).toThrow('audience');
});
