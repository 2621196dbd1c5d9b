/** The API's messages start with a field's name, such as `newPassword`. */
export function errorMessageOf(error: unknown): string {
  const message = error instanceof Error ? error.message : 'Something went wrong';
  const words = message.replace(/^[a-z]+[A-Z][a-z]+\b/, (field) =>
    field.replace(/[A-Z]/, (letter) => ` ${letter.toLowerCase()}`),
  );
  return words.charAt(0).toUpperCase() + words.slice(1) + (/[.?!]$/.test(words) ? '' : '.');
}
