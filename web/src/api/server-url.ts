/** The app is at app/ under it, wherever a proxy has put the two. */
export const SERVER_URL = new URL('..', location.href);
