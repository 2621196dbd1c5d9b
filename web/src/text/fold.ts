// The server's rules for comparing text, which the app needs offline. A test holds the two together.

/** Removes letter case and nothing else. */
export function fold(text: string): string {
  return (
    text
      .normalize('NFD')
      .toLowerCase()
      // Turkish ı is a letter of its own, and the way through upper case would make it an i.
      .replace(/[^ı]+/g, (run) => run.toUpperCase().toLowerCase())
      .replaceAll('ς', 'σ')
      .replace(/i\u0307+/g, 'i')
      .normalize('NFC')
  );
}

/** A search also takes a phone's curled quotation marks for a keyboard's plain ones. */
export function foldForSearch(text: string): string {
  return fold(text).replace(/[’‘ʼ]/g, "'").replace(/[”“„]/g, '"');
}
