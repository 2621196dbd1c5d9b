import { useSyncExternalStore } from 'react';
import { readLocalItem, removeLocalItem, writeLocalItem } from '../device/local-storage';
import { STORAGE_PREFIX } from '../device/storage-prefix';
import { showLanguage } from '../text/show-language';

interface Choice {
  /** Null follows the browser. */
  language: string | null;
  /** It was chosen here, offline or before logging in, and the account does not have it yet. */
  isUnsent: boolean;
  /** Who made an unsent choice, unless it was made before logging in. */
  userId?: string;
}

const KEY = `${STORAGE_PREFIX}language`;
const NO_CHOICE: Choice = { language: null, isUnsent: false };

const listeners = new Set<() => void>();
let choice = storedChoice();

function storedChoice(): Choice {
  try {
    return (JSON.parse(readLocalItem(KEY) ?? 'null') as Choice | null) ?? NO_CHOICE;
  } catch {
    return NO_CHOICE;
  }
}

async function publish(next: Choice): Promise<void> {
  const isAnotherLanguage = next.language !== choice.language;
  choice = next;
  for (const listener of listeners) listener();
  if (isAnotherLanguage) await showLanguage(next.language);
}

function store(next: Choice): Promise<void> {
  if (next.language === null && !next.isUnsent) removeLocalItem(KEY);
  else writeLocalItem(KEY, JSON.stringify(next));
  return publish(next);
}

/** For a change that nobody asked for on this page. The next start tries to load it again. */
function keepPresentLanguage(): void {
  // Nothing to do.
}

export function showChosenLanguage(): Promise<void> {
  return showLanguage(choice.language).catch(() => showLanguage('en'));
}

export function chooseLanguage(language: string | null, userId?: string): Promise<void> {
  return store({ language, isUnsent: true, userId });
}

/** Takes the language that the server has, unless a newer choice is still on its way there. */
export function followAccountLanguage(language: string | null): void {
  if (choice.isUnsent && choice.language !== language) return;
  store({ language, isUnsent: false }).catch(keepPresentLanguage);
}

/** A choice from before the login may be someone else's, so it replaces none of the account's. */
export function takeLanguageAtLogin(id: string, language: string | null): void {
  const isForThisAccount = choice.userId ? choice.userId === id : language === null;
  if (!isForThisAccount) choice = { language: choice.language, isUnsent: false };
  followAccountLanguage(language);
}

/** For a new account, which takes the language that its form was shown in. */
export function chosenLanguage(): string | null {
  return choice.language;
}

function followOtherTabs(): void {
  publish(storedChoice()).catch(keepPresentLanguage);
}

addEventListener('storage', ({ key }) => {
  if (key === KEY) followOtherTabs();
});
// A page that comes back from the back-forward cache has missed its events.
addEventListener('pageshow', ({ persisted }) => {
  if (persisted) followOtherTabs();
});

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useLanguageChoice(): Choice {
  return useSyncExternalStore(subscribe, () => choice);
}
