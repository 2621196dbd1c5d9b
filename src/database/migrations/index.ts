import { CreateJournal1797600000000 } from './1797600000000-create-journal.js';
import { CreateAccess1797600000001 } from './1797600000001-create-access.js';

/** Oldest first. Never edit one that was released: add another. */
export const MIGRATIONS = [CreateJournal1797600000000, CreateAccess1797600000001];
