import type { Draft, ParentDraft } from '../draft.js';
import type { Findings } from '../findings.js';
import type { ImportFormat } from '../import-report.dto.js';
import type { Match } from './parent-matcher.js';

/** The id that each of a file's triggers and behaviors has in the journal. */
export type ParentIds = Map<ParentDraft, string>;

/** An import whose triggers and behaviors have been stored. */
export interface Job {
  draft: Draft;
  format: ImportFormat;
  ids: ParentIds;
  /** The parents that the journal had before. */
  matches: Map<ParentDraft, Match>;
  findings: Findings;
}

export function withIds(parents: ParentDraft[], ids: ParentIds): [string, ParentDraft][] {
  return parents.flatMap((parent): [string, ParentDraft][] => {
    const id = ids.get(parent);
    return id ? [[id, parent]] : [];
  });
}
