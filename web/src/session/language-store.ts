import { useSyncExternalStore } from 'react';
import { readLocalItem, removeLocalItem, writeLocalItem } from '../device/local-storage';
import { STORAGE_PREFIX } from '../device/storage-prefix';
import { showLanguage } from '../text/show-language';

interface Choice {
  /** Null follows the browser. */
  language: string | null;
  /** It was chosen here, offline or before logging in, and the account does not have it yet. */
  isUnsent: boolean;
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

export function chooseLanguage(language: string | null): Promise<void> {
  return store({ language, isUnsent: true });
}

/** Takes the language that the server has, unless a newer choice is still on its way there. */
export function followAccountLanguage(language: string | null): void {
  if (choice.isUnsent && choice.language !== language) return;
  store({ language, isUnsent: false }).catch(keepPresentLanguage);
}

/** Someone else may have made the choice before this login, so it replaces none of the account's. */
export function takeLanguageAtLogin(language: string | null): void {
  if (language !== null) choice = { ...choice, isUnsent: false };
  followAccountLanguage(language);
}

addEventListener('storage', ({ key }) => {
  if (key === KEY) publish(storedChoice()).catch(keepPresentLanguage);
});

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useLanguageChoice(): Choice {
  return useSyncExternalStore(subscribe, () => choice);
}
