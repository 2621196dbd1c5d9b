import { Injectable } from '@nestjs/common';
import { byId, groupBy } from '../../common/collections/groups.js';
import { forEachPaced } from '../../common/collections/pace.js';
import { fold } from '../../common/text/fold.js';
import { freeName } from '../../common/text/names.js';
import type { Parent } from '../../database/entities/entry.entity.js';
import type { LookUpBy } from '../../database/queries/search.js';
import type { ViewerContext } from '../../http/viewer.js';
import { BehaviorsRepository } from '../../store/behaviors.repository.js';
import { ImportedNamesRepository } from '../../store/imported-names.repository.js';
import { TriggersRepository } from '../../store/triggers.repository.js';
import type { Draft, ParentDraft } from '../draft.js';
import type { Findings } from '../findings.js';
import { type CurrentParents, currentParentsOf } from './current-parents.js';
import type { Stored } from './stored-entries.js';
import { STORING_MESSAGES } from './storing.messages.js';

interface Known {
  id: string;
  name: string;
  nameKey: string;
  description: string | null;
  category?: string | null;
  type?: string;
  creatorId?: string | null;
  placeholder?: boolean;
}

export interface Match {
  id: string;
  /** Its name in the journal. */
  name: string;
  /** Other records that the file could mean, since it gives only a name. */
  namesakes: string[];
  isOwn: boolean;
  /** It has entries from an earlier file of the same source. */
  wasImported: boolean;
}

const DETAILS = ['description', 'category', 'type'] as const;

/** Finds the triggers and behaviors of a file that the journal has, under whatever name. */
@Injectable()
export class ParentMatcher {
  constructor(
    private readonly triggers: TriggersRepository,
    private readonly behaviors: BehaviorsRepository,
    private readonly importedNames: ImportedNamesRepository,
  ) {}

  async match(
    ctx: ViewerContext,
    kind: Parent,
    draft: Draft,
    stored: Stored,
    findings: Findings,
  ): Promise<[ParentDraft, Match][]> {
    const parents = draft.parents[kind];
    const isOwn = (known: Known): boolean =>
      kind === 'trigger' || known.creatorId === ctx.viewer.id;
    // Our JSON is lossless, so another user's shared behavior matches only if its details agree.
    // That holds for the same id too: its creator may have edited it since the export.
    const fits = (parent: ParentDraft, known: Known | undefined): known is Known =>
      known !== undefined &&
      (isOwn(known) ||
        parent.sourceId === undefined ||
        (fold(parent.fields.name) === known.nameKey && agrees(parent, known)));

    const found = new Map<ParentDraft, Known>();
    const knownById = await this.findByIds(
      ctx,
      kind,
      parents.flatMap(({ sourceId }) => sourceId ?? []),
    );
    for (const parent of parents) {
      const known = knownById.get(parent.sourceId ?? '');
      if (fits(parent, known)) found.set(parent, known);
    }

    const others = parents.filter((parent) => !found.has(parent));
    await keepNamesakesApart(others, kind, findings);
    const nameKeys = others.map(({ fields }) => fold(fields.name));
    const byName = groupBy(
      await this.find(ctx, kind, 'nameKey', nameKeys),
      (known) => known.nameKey,
    );
    const sameName = (parent: ParentDraft): Known[] => byName.get(fold(parent.fields.name)) ?? [];
    await forEachPaced(others, (parent) => {
      const known = sameName(parent).findLast((other) => fits(parent, other));
      if (known) found.set(parent, known);
    });

    const currentParents = await currentParentsOf(kind, draft.entries, stored);
    const moved = others.filter(
      (parent) => !sameName(parent).some(({ id }) => currentParents.get(parent)?.ids.has(id)),
    );
    const followed = await this.follow(ctx, kind, moved, found, currentParents);

    const matches: [ParentDraft, Match][] = [];
    await forEachPaced(parents, (parent) => {
      const renamed = followed.get(parent);
      const known = fits(parent, renamed) ? renamed : found.get(parent);
      if (!known) return;
      const isByName = known !== renamed && known.id !== parent.sourceId;
      matches.push([
        parent,
        {
          id: known.id,
          name: known.name,
          namesakes: isByName && !parent.sourceId ? sameName(parent).map(({ id }) => id) : [],
          isOwn: isOwn(known),
          wasImported: currentParents.get(parent)?.ids.has(known.id) ?? false,
        },
      ]);
      const { name } = parent.fields;
      if (isByName && !isOwn(known)) {
        findings.warn(STORING_MESSAGES.sharedBehaviorUsed({ name }));
      } else if (!agrees(parent, known)) {
        findings.warn(STORING_MESSAGES.detailsKept({ kind, name }));
      }
    });
    return matches;
  }

  /** What has become of these: where their entries are, or else what their name was imported as. */
  private async follow(
    ctx: ViewerContext,
    kind: Parent,
    parents: ParentDraft[],
    found: Map<ParentDraft, Known>,
    currentParents: Map<ParentDraft, CurrentParents>,
  ): Promise<Map<ParentDraft, Known>> {
    // Earlier releases gave two Loop habits of one name one behavior, which only the first keeps.
    const settled = new Set(
      [...found]
        .filter(([parent, { id }]) => currentParents.get(parent)?.ids.has(id))
        .map(([, { id }]) => id),
    );
    const unnamed = parents.filter((parent) => !found.has(parent)).map(({ fields }) => fields.name);
    const importedAs = await this.importedNames.findIds(ctx, kind, unnamed);
    const currentIdOf = (parent: ParentDraft): string | undefined => {
      const current = currentParents.get(parent)?.likeliestId;
      return parent.isChosen || settled.has(current ?? '') ? undefined : current;
    };
    const ids = [...importedAs.values(), ...parents.flatMap((parent) => currentIdOf(parent) ?? [])];
    const knownById = await this.findByIds(ctx, kind, ids);

    const followed = new Map<ParentDraft, Known>();
    for (const parent of parents) {
      const current = knownById.get(currentIdOf(parent) ?? '');
      // Under a real trigger, they are where the option `trigger` once put them.
      const isCurrent = current && (!parent.fields.placeholder || current.placeholder);
      const known = isCurrent ? current : knownById.get(importedAs.get(parent.fields.name) ?? '');
      if (known) followed.set(parent, known);
    }
    return followed;
  }

  private async findByIds(
    ctx: ViewerContext,
    kind: Parent,
    ids: string[],
  ): Promise<Map<string, Known>> {
    return byId(await this.find(ctx, kind, 'id', ids));
  }

  private find(ctx: ViewerContext, kind: Parent, by: LookUpBy, values: string[]): Promise<Known[]> {
    return (kind === 'trigger' ? this.triggers : this.behaviors).findForUse(ctx, by, values);
  }
}

function agrees({ fields }: ParentDraft, known: Known): boolean {
  return DETAILS.every((field) => fields[field] === undefined || fields[field] === known[field]);
}

/** A journal can use a shared and a private behavior of one name. Here both would be private. */
async function keepNamesakesApart(
  parents: ParentDraft[],
  kind: Parent,
  findings: Findings,
): Promise<void> {
  const taken = new Set<string>();
  const seconds = new Map<string, ParentDraft>();
  await forEachPaced(parents, (parent) => {
    const key = fold(parent.fields.name);
    if (seconds.has(key))
      findings.problem({ path: `${kind}s` }, STORING_MESSAGES.threeOfOneName({ name: key }));
    if (taken.has(key)) seconds.set(key, parent);
    taken.add(key);
  });
  findings.throwIfProblems();
  await forEachPaced(seconds.values(), ({ fields }) => {
    const name = freeName(fields.name, taken);
    findings.warn(STORING_MESSAGES.parentRenamed({ kind, name: fields.name, newName: name }));
    fields.name = name;
    taken.add(fold(name));
  });
}
