import type { MessageDescriptor } from '@lingui/core';
import { msg } from '@lingui/core/macro';
import type { Behavior, Trigger } from '../api/types';

export const AREAS: Record<Behavior['type'], MessageDescriptor> = {
  health: msg`Health`,
  productivity: msg`Productivity`,
  finance: msg`Finance`,
  social: msg({ message: 'Social', comment: 'An area of life.' }),
  other: msg({ message: 'Other', context: 'area of life' }),
};

export const CATEGORIES: Record<NonNullable<Trigger['category']>, MessageDescriptor> = {
  time: msg({ message: 'Time', context: 'kind of trigger' }),
  place: msg({ message: 'Place', context: 'kind of trigger' }),
  emotion: msg({ message: 'Emotion', context: 'kind of trigger' }),
  people: msg({ message: 'People', context: 'kind of trigger' }),
  action: msg({ message: 'Action', context: 'kind of trigger' }),
};
