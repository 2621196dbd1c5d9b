/** The names in the composer's two fields. */
export interface Choice {
  trigger: string;
  behavior: string;
}

export const BLANK_CHOICE: Choice = { trigger: '', behavior: '' };
export const COMPOSER_DRAFT = 'composer';
