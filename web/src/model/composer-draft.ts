/** The names in the composer's two fields. */
export interface ComposerDraft {
  trigger: string;
  behavior: string;
}

export const BLANK_COMPOSER_DRAFT: ComposerDraft = { trigger: '', behavior: '' };
