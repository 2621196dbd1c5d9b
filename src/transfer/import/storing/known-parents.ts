import type { BehaviorsRepository } from '../../../behaviors/behaviors.repository.js';
import { groupBy } from '../../../collections/groups.js';
import type { Parent } from '../../../database/entities/entry.entity.js';
import type { LookUpBy } from '../../../database/queries/search.js';
import type { ViewerContext } from '../../../http/viewer.js';
import { fold } from '../../../text/fold.js';
import { freeName } from '../../../text/names.js';
import type { TriggersRepository } from '../../../triggers/triggers.repository.js';
import type { ParentDraft } from '../draft.js';
import { type Findings, quoted } from '../findings.js';
import { forEachPaced } from '../pace.js';

interface Known {
  id: string;
  nameKey: string;
  description: string | null;
  category?: string | null;
  type?: string;
  creatorId?: string | null;
}

const DETAILS = ['description', 'category', 'type'] as const;

function agrees({ fields }: ParentDraft, known: Known): boolean {
  return DETAILS.every((field) => fields[field] === undefined || fields[field] === known[field]);
}

export interface Match {
  id: string;
  /** Other records that the file could mean, since it gives only a name. */
  namesakes: string[];
}

/** Each trigger or behavior of the file that the viewer has already. */
export async function knownParents(
  ctx: ViewerContext,
  repository: TriggersRepository | BehaviorsRepository,
  kind: Parent,
  parents: ParentDraft[],
  findings: Findings,
): Promise<[ParentDraft, Match][]> {
  const { viewer } = ctx;
  const find = (by: LookUpBy, values: string[]): Promise<Known[]> =>
    repository.findForUse(ctx, by, values);
  // Our JSON is lossless, so another user's shared behavior matches only if its details agree.
  // That holds for the same id too: its creator may have edited it since the export.
  const fits = (parent: ParentDraft, known: Known): boolean =>
    kind === 'trigger' ||
    known.creatorId === viewer.id ||
    parent.sourceId === undefined ||
    (fold(parent.fields.name) === known.nameKey && agrees(parent, known));
  const sourceIds = parents.flatMap(({ sourceId }) => sourceId ?? []);
  const byId = new Map((await find('id', sourceIds)).map((known) => [known.id, known]));
  const sameRecord = (parent: ParentDraft): Known | undefined => {
    const known = byId.get(parent.sourceId ?? '');
    return known && fits(parent, known) ? known : undefined;
  };
  const unmatched = parents.filter((parent) => !sameRecord(parent));
  await keepNamesakesApart(unmatched, kind, findings);
  const names = unmatched.map(({ fields }) => fold(fields.name));
  const byName = groupBy(await find('nameKey', names), (known) => known.nameKey);

  const matches: [ParentDraft, Match][] = [];
  await forEachPaced(parents, (parent) => {
    const sameName = byName.get(fold(parent.fields.name)) ?? [];
    const known = sameRecord(parent) ?? sameName.findLast((other) => fits(parent, other));
    if (!known) return;
    matches.push([
      parent,
      { id: known.id, namesakes: parent.sourceId ? [] : sameName.map(({ id }) => id) },
    ]);
    if (kind === 'behavior' && known.creatorId !== viewer.id && known.id !== parent.sourceId) {
      findings.warn(
        `${quoted(parent.fields.name)} is somebody else's shared behavior. To keep yours apart, first create a private one of that name`,
      );
    } else if (!agrees(parent, known)) {
      findings.warn(
        `The ${kind} ${quoted(parent.fields.name)} exists with other details, which were kept`,
      );
    }
  });
  return matches;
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
    if (seconds.has(key)) findings.problem(`${kind}s`, `has more than two named ${quoted(key)}`);
    if (taken.has(key)) seconds.set(key, parent);
    taken.add(key);
  });
  findings.throwIfProblems();
  await forEachPaced(seconds.values(), ({ fields }) => {
    const name = freeName(fields.name, taken);
    findings.warn(
      `Two ${kind}s are named ${quoted(fields.name)}, so one is ${quoted(name, 200)} here`,
    );
    fields.name = name;
    taken.add(fold(name));
  });
}
