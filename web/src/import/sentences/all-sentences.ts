import { ERROR_SENTENCES } from '../../api/error-sentences';
import type { Sentences } from '../../api/sentence-of';
import { AMOUNT_SENTENCES } from './amount-sentences';
import { APP_SENTENCES } from './app-sentences';
import { CHOOSING_SENTENCES } from './choosing-sentences';
import { DATE_SENTENCES } from './date-sentences';
import { FILE_SENTENCES } from './file-sentences';
import { IMPORT_SENTENCES } from './general-sentences';
import { JSON_SENTENCES } from './json-sentences';
import { LAYOUT_SENTENCES } from './layout-sentences';
import { LIMIT_SENTENCES } from './limit-sentences';
import { MARK_SENTENCES } from './mark-sentences';
import { ROW_SENTENCES } from './row-sentences';
import { STORING_SENTENCES } from './storing-sentences';
import { TABLE_SENTENCES } from './table-sentences';

export const SENTENCES: Sentences = {
  ...ERROR_SENTENCES,
  ...AMOUNT_SENTENCES,
  ...APP_SENTENCES,
  ...CHOOSING_SENTENCES,
  ...DATE_SENTENCES,
  ...FILE_SENTENCES,
  ...IMPORT_SENTENCES,
  ...JSON_SENTENCES,
  ...LAYOUT_SENTENCES,
  ...LIMIT_SENTENCES,
  ...MARK_SENTENCES,
  ...ROW_SENTENCES,
  ...STORING_SENTENCES,
  ...TABLE_SENTENCES,
};
