// `localStorage` throws where it is full or site data is blocked. An item then lasts as long as the page.

const inMemory = new Map<string, string>();

export function readLocalItem(key: string): string | null {
  try {
    return inMemory.get(key) ?? localStorage.getItem(key);
  } catch {
    return null;
  }
}

/** Returns whether it will outlast the page. */
export function writeLocalItem(key: string, text: string): boolean {
  if (replaceLocalItem(key, text)) return true;
  // The item that it was to replace must not come back after a reload.
  removeLocalItem(key);
  inMemory.set(key, text);
  return false;
}

/** For an item that is better out of date than gone: if this fails, the stored one stays. */
export function replaceLocalItem(key: string, text: string): boolean {
  try {
    localStorage.setItem(key, text);
    inMemory.delete(key);
    return true;
  } catch {
    return false;
  }
}

export function removeLocalItem(key: string): void {
  inMemory.delete(key);
  if (!isSiteDataBlocked()) localStorage.removeItem(key);
}

export function isSiteDataBlocked(): boolean {
  try {
    localStorage.key(0);
    return false;
  } catch {
    return true;
  }
}
