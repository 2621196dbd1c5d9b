import { defineMessages } from '../text/messages.js';

export const TIME_MESSAGES = defineMessages({
  dayOutOfRange: () => 'must be from 1970 to 2099',
  notTimeOfDay: () => 'must be a time of day from 00:00 to 23:59, written HH:MM',
  before1970: () => 'must not be before 1970',
  tooFarAhead: () => 'must not be more than a day ahead',
});
