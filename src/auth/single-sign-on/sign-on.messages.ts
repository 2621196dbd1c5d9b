import { defineMessages } from '../../common/text/messages.js';

export const SIGN_ON_MESSAGES = defineMessages({
  providerDown: ({ provider }: { provider: string }) =>
    `${provider} cannot be reached just now, or is set up wrongly. A password still works`,
  signOnCancelled: ({ provider }: { provider: string }) =>
    `The sign-in at ${provider} was cancelled or refused`,
  signOnAnswerNotValid: ({ provider }: { provider: string }) =>
    `The answer from ${provider} did not pass its checks, or another tab began a newer sign-in`,
  signOnRefused: ({ provider, refusal }: { provider: string; refusal: string }) =>
    `${provider} did not sign you in (${refusal})`,
  noSingleSignOn: () => 'This server has no single sign-on',
  identityNotConnected: () => 'No account here is connected to this identity',
  accountAlreadyConnected: () => 'Your account is connected already. Disconnect it first',
  noOtherWayIn: () => 'Set a password first, or you would have no way in',
  identityOfSomeoneElse: () => 'You signed in there as someone other than this account’s owner',
  signOnNotFresh: () => 'The provider did not ask you to sign in again. Log out there first',
  identityTaken: () => 'This identity is connected to another account here',
  signOnExpired: () =>
    'This sign-in took too long, or was begun in another browser or at another address. Start again',
});
