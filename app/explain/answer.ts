import type { ConflictSet, Findings, Member, Span, Wants } from '../../solver-worker/api.ts';
import type { Mark } from '../common/explaining.ts';
import type { Explained } from '../workspace/document.ts';

/** What the panel draws. */
export interface Answer {
  readonly question: Explained;
  readonly findings: Findings;
  readonly wants: Wants;
  readonly state: 'working' | 'stopped' | 'resting';
  /** The index of the conflict that was asked for, which may not have been found yet. */
  readonly wanted: number;
  /** The solutions as the model prints them. */
  readonly printed: ReadonlyMap<string, string>;
  /** The files or the moves have changed since. */
  readonly isOutdated: boolean;
}

export function shownIndex({ wanted, findings }: Answer): number {
  return Math.min(wanted, findings.conflicts.length - 1);
}

export function shownConflict(answer: Answer): ConflictSet | undefined {
  return answer.findings.conflicts[shownIndex(answer)];
}

/** The turns of a loop come together, under the one piece of text that they share. */
export function groupByPlace(members: readonly Member[]): Member[][] {
  const groups = new Map<string, Member[]>();
  for (const member of members) {
    const place = member.span === null ? member.key : JSON.stringify(member.span);
    if (!groups.get(place)?.push(member)) groups.set(place, [member]);
  }
  return [...groups.values()];
}

export function marksOf({ members, basis }: ConflictSet): Mark[] {
  const mark = (kind: Mark['kind'], span: Span | null): Mark[] => (span ? [{ kind, span }] : []);
  return [
    ...groupByPlace(members).flatMap(([{ span }]) => mark('constraint', span)),
    ...(basis?.domains ?? []).flatMap(({ span }) => mark('domain', span)),
  ];
}
