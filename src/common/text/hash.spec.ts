import { hashOf } from './hash.js';

// Hashes are stored, so the recipe must not change. This one is from:
// printf '["a",1]' | openssl dgst -sha256 -binary | basenc --base64url
test('a hash is the SHA-256 of its parts as a JSON array', () => {
  expect(hashOf('a', 1)).toBe('E18XpHWmGv3urzdZrS5FrRx6uxkjlavkfkH8jjldwak');
});

test('the same text, split elsewhere, has another hash', () => {
  expect(hashOf('ab', 'c')).not.toBe(hashOf('a', 'bc'));
});
