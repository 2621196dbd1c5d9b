import { parseNotifyHosts } from '../../common/config/notify-hosts.js';
import { serviceOf } from './destinations.js';

const LISTED = parseNotifyHosts(
  'Ntfy.Example, box.example:8080 secure.example:443 [::1]:2586 bücher.example',
);

test.each([
  'https://ntfy.example/topic',
  'http://ntfy.example/topic',
  'HTTPS://NTFY.EXAMPLE/topic',
  'https://ntfy.example:443/topic',
  'http://box.example:8080/topic',
  'https://secure.example/topic',
  'http://[0:0::1]:2586/topic',
  'https://xn--bcher-kva.example/topic',
])('%s is on a listed host', (address) => {
  expect(serviceOf('ntfy', address, LISTED)).toBeDefined();
  expect(serviceOf('webpush', address, LISTED)).toBeDefined();
  expect(serviceOf('ntfy', address, [])).toBeUndefined();
});

test.each([
  'https://fcm.googleapis.com/fcm/send/abc',
  'https://android.googleapis.com/gcm/send/abc',
  'https://Updates.Push.Services.Mozilla.com/wpush/v2/abc',
  'https://web.push.apple.com/abc',
  'https://wns2-par02p.notify.windows.com/w/?token=abc',
])(
  '%s is a push service, which needs no setting, takes no ntfy, and is off with none',
  (address) => {
    expect(serviceOf('webpush', address, [])).toBeDefined();
    expect(serviceOf('ntfy', address, LISTED)).toBeUndefined();
    expect(serviceOf('webpush', address, parseNotifyHosts(' None '))).toBeUndefined();
  },
);

test.each([
  ['user-info', 'https://ntfy.example@other.example/topic'],
  ['user-info with a port', 'http://box.example:8080@other.example/topic'],
  ['user-info', 'https://fcm.googleapis.com@other.example/abc'],
  ['the host, with a login', 'https://user:word@ntfy.example/topic'],
  ['a prefix', 'https://ntfy.example.other.example/topic'],
  ['a prefix', 'https://fcm.googleapis.com.other.example/abc'],
  ['a prefix', 'https://web.push.apple.com.other.example/abc'],
  ['a suffix', 'https://myntfy.example/topic'],
  ['a suffix', 'https://notpush.apple.com/abc'],
  ['a parent', 'https://below.ntfy.example/topic'],
  ['a parent', 'https://below.fcm.googleapis.com/abc'],
  ['a path', 'https://other.example/ntfy.example'],
  ['a path after a backslash', 'https://other.example\\@ntfy.example/topic'],
  ['a fragment', 'https://other.example#.push.apple.com'],
  ['the host, on another port', 'https://ntfy.example:8443/topic'],
  ['the host, on the port of the other scheme', 'http://secure.example/topic'],
  ['the host, without its port', 'http://box.example/topic'],
  ['the host, on another port', 'https://fcm.googleapis.com:8443/abc'],
  ['the host, without HTTPS', 'http://fcm.googleapis.com/abc'],
  ['the host, with another scheme', 'ftp://ntfy.example/topic'],
  ['no URL', 'ntfy.example/topic'],
])('an allowed name as %s is refused: %s', (_, address) => {
  expect(serviceOf('webpush', address, LISTED)).toBeUndefined();
  expect(serviceOf('ntfy', address, LISTED)).toBeUndefined();
});
