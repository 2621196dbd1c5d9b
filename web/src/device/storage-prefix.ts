import { SERVER_URL } from '../api/server-url';

/** Two servers may share an origin, each under its own path. */
export const STORAGE_PREFIX = `habit-journal:${SERVER_URL.pathname}:`;
