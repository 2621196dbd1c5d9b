// Every start of the app loads these, so a code that only other API clients can meet has none.
import type { MessageDescriptor } from '@lingui/core';
import { msg } from '@lingui/core/macro';
import type { Sentences } from './sentence-of';

const MISSING = msg`This must be filled in.`;
const BAD_CHARACTER = msg`This has a character that cannot be stored.`;
const GONE = msg`That is no longer there. It may have been deleted on another device.`;
const LOGIN_ENDED = msg`Your login has ended.`;
const BUSY = msg`The server is busy. Nothing was stored; try again shortly.`;
const TRIGGER_GONE = msg`That trigger is no longer there.`;
const BEHAVIOR_GONE = msg`That behavior is no longer there.`;
const HOST_NOT_LISTED = msg`This server may not send to that address. Whoever runs it can list the host in NOTIFY_HOSTS.`;
const BAD_DATE = msg`That is not a real date.`;

/** By the API's name for the field. */
export const FIELD_LABELS: Partial<Record<string, MessageDescriptor>> = {
  username: msg`Username`,
  password: msg`Password`,
  currentPassword: msg`Current password`,
  newPassword: msg`New password`,
  name: msg`Name`,
  triggerName: msg`Trigger`,
  behaviorName: msg`Behavior`,
  note: msg`Note`,
  description: msg`Note or description`,
  reward: msg`Reward`,
  result: msg`Result`,
  urge: msg`Urge`,
  amount: msg`Amount`,
  usualAmount: msg`Usual amount`,
  unit: msg`Unit`,
  url: msg`Topic’s address`,
  token: msg`Access token`,
};

/** These fit any field, and so follow its label. */
export const FIELD_SENTENCES: Sentences = {
  required: MISSING,
  empty: MISSING,
  hasNul: BAD_CHARACTER,
  hasLoneSurrogate: BAD_CHARACTER,
  tooLong: msg({
    message:
      '{max, plural, one {This must be at most # character long.} other {This must be at most # characters long.}}',
  }),
  tooShort: msg({
    message:
      '{min, plural, one {This must be at least # character long.} other {This must be at least # characters long.}}',
  }),
  notWholeNumberInRange: msg({
    message: 'This must be a whole number from {min, number} to {max, number}.',
  }),
  notNumberInRange: msg({
    message:
      'This must be a number from {min, number} to {max, number}, with at most three decimals.',
  }),
};

export const ERROR_SENTENCES: Sentences = {
  ...FIELD_SENTENCES,

  // Logging in
  wrongUsernameOrPassword: msg`Wrong username or password.`,
  wrongPassword: msg`That is not your current password.`,
  passwordNotSet: msg`This account has no password. Sign in at your provider again first.`,
  commonPassword: msg`That password is among the most common ones.`,
  passwordIsUsername: msg`The password must not be the same as the username.`,
  usernameTaken: msg`That username is already taken.`,
  invisibleCharacter: msg({
    message: 'The username must not contain the invisible character {character}.',
  }),
  registrationClosed: msg`Registration is closed on this server.`,
  notSignedIn: LOGIN_ENDED,
  loginEnded: LOGIN_ENDED,
  refreshTokenNotValid: LOGIN_ENDED,
  tooManyWrongPasswords: msg`Too many wrong passwords. Try again later.`,
  tooManyWrongCodes: msg`Too many wrong codes. Try again later.`,
  codeRequired: msg`Enter a code from your authenticator app, or a recovery code.`,
  wrongCode: msg`Code is wrong, or was used already.`,
  wrongFirstCode: msg`Code is wrong. Does the app have this latest key, and the right time?`,
  recoveryCodeRequired: msg`After so many wrong codes, only a recovery code works. Someone may know your password.`,
  secondFactorExists: msg`You have a second factor already. Remove that one first.`,
  secondFactorNotBegun: msg`No second factor waits for its first code. Start again.`,
  noSecondFactor: msg`You have no second factor.`,
  tooManyTokens: msg({
    message:
      '{max, plural, one {This server’s quota allows an account # API token. Revoke one first.} other {This server’s quota allows an account # API tokens. Revoke one first.}}',
  }),
  notInFuture: msg`The expiry must be in the future.`,

  // Single sign-on
  providerDown: msg({
    message: '{provider} cannot be reached just now, or is set up wrongly. A password still works.',
  }),
  signOnCancelled: msg({ message: 'The sign-in at {provider} was cancelled or refused.' }),
  signOnRefused: msg({ message: '{provider} did not sign you in ({refusal}).' }),
  signOnAnswerNotValid: msg({
    message:
      'The answer from {provider} did not pass its checks, or another tab began a newer sign-in.',
  }),
  signOnExpired: msg`This sign-in took too long, or was begun in another browser or at another address. Start again.`,
  signOnNotFresh: msg`The provider did not ask you to sign in again. Log out there first.`,
  identityNotConnected: msg`No account here is connected to this identity.`,
  identityTaken: msg`This identity is connected to another account here.`,
  identityOfSomeoneElse: msg`You signed in there as someone other than this account’s owner.`,
  accountAlreadyConnected: msg`Your account is connected already. Disconnect it first.`,
  noOtherWayIn: msg`Set a password first, or you would have no way in.`,

  // The journal
  nameTaken: msg`That name is already taken.`,
  changedMeanwhile: msg`It was changed elsewhere meanwhile, so nothing was stored. Try again.`,
  stillHasEntries: msg({
    message:
      '{count, plural, one {It still has # entry of yours.} other {It still has # entries of yours.}}',
  }),
  notCreator: msg`Only its creator can change or delete a shared behavior.`,
  behaviorFrozen: msg`This shared behavior is frozen: another user relies on it.`,
  before1970: msg`The time must not be before 1970.`,
  tooFarAhead: msg`The time must not be more than a day in the future.`,
  dayOutOfRange: msg`The day must be from 1970 to 2099.`,
  notDate: BAD_DATE,
  notMoment: BAD_DATE,
  notTimeZone: msg`The server does not know that time zone.`,
  moreTimesThanDays: msg`A goal cannot ask for more times than it has days.`,
  zeroAmountToBuild: msg`A goal to build needs an amount above 0.`,
  tooManyDaysOff: msg({
    message:
      '{max, plural, one {A journal holds at most # day off.} other {A journal holds at most # days off.}}',
  }),
  noSuchTrigger: TRIGGER_GONE,
  triggerNotUsable: TRIGGER_GONE,
  noSuchBehavior: BEHAVIOR_GONE,
  behaviorNotUsable: BEHAVIOR_GONE,
  noSuchRecord: GONE,
  noSuchEntry: GONE,
  entryWasDeleted: GONE,
  noSuchReminder: GONE,
  noSuchChannel: GONE,
  noSuchImport: GONE,
  noSuchLogin: GONE,
  noSuchToken: GONE,
  noSuchTrashItem: GONE,

  // Reminders
  tooManyReminders: msg({
    message:
      '{max, plural, one {This would give you more than # reminder. Delete some first.} other {This would give you more than # reminders. Delete some first.}}',
  }),
  tooManyChannels: msg({
    message:
      '{max, plural, one {You have # channel already. Delete one first.} other {You have # channels already. Delete one first.}}',
  }),
  notWeekdays: msg`Choose at least one day.`,
  notTopicUrl: msg`That is not the address of a topic, such as https://ntfy.sh/my-topic.`,
  addressTooLong: msg`That address is too long.`,
  notPrintableAscii: msg`An access token has only Latin letters, digits and punctuation, with no spaces.`,
  hostNotListed: HOST_NOT_LISTED,
  pushServiceNotListed: HOST_NOT_LISTED,
  serverSendsNothing: msg`This server sends no notifications, as its NOTIFY_HOSTS is none.`,
  tooManyTests: msg`Too many tests. Try again in a minute.`,

  // Limits and outages
  overQuota: msg({
    message:
      'This would take you past this server’s storage quota of {megabytes, number} MB, so nothing was stored. Delete something and empty the trash, or ask whoever runs the server for more room.',
  }),
  farOverQuota: msg`You are too far past this server’s storage quota for this. Empty the trash, or delete something for good.`,
  tooManyRequests: msg`Too many requests. Try again later.`,
  tooManyLargeRequests: BUSY,
  tooManyExports: BUSY,
  databaseBusy: BUSY,
  databaseReadOnly: msg`The server cannot store anything just now. Try again shortly.`,
  databaseUnreachable: msg`The database is unreachable. Try again shortly.`,
  diskFull: msg`The server’s disk is full. Nothing was stored; tell whoever runs the server.`,
  serverFault: msg`Something went wrong on the server. Its log has the details.`,
};
