import type { Viewer } from '../http/viewer.js';

export type ViewerColumns = Omit<Viewer, 'scope' | 'sessionId'>;

/** For the two look-ups that run on every request, and so are plain SQL on `users u`. */
export const VIEWER_COLUMNS =
  'u.id, u.username, u.timeZone, u.dayStartHour, u.revision, u.createdAt, u.updatedAt';
