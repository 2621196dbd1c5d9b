import { createContext, use } from 'react';
import type { Api } from '../api/client';
import type { Clock } from '../device/clock';
import type { Device } from '../device/device';
import type { Outbox } from '../outbox/outbox';
import type { Account } from './account-store';
import type { Session } from './session';

export const SessionContext = createContext<Session | null>(null);
export const AccountContext = createContext<Account | null>(null);

function provided<Value>(value: Value | null): Value {
  // eslint-disable-next-line lingui/no-unlocalized-strings -- Only a developer can meet it.
  if (value === null) throw new Error('This component needs a SessionProvider above it');
  return value;
}

/** For hooks only, since it holds the client. */
export function useSession(): Session {
  return provided(use(SessionContext));
}

/** For hooks only. */
export function useApi(): Api {
  return useSession().api;
}

export function useAccount(): Account {
  return provided(use(AccountContext));
}

export function useOutbox(): Outbox {
  return useSession().outbox;
}

export function useDevice(): Device {
  return useSession().device;
}

export function useClock(): Clock {
  return useSession().clock;
}
