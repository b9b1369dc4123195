import { Inquiry } from '../../solver-worker/explain/inquiry.ts';
import { type Findings, labelOf, type Query } from '../../solver-worker/explain/report.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { compiler, filesOf, type Source } from '../support/models.ts';

/** Runs an inquiry to its end. `onPause` sees what would be reported if it were stopped there. */
export async function explain(
  source: Source,
  { query = {} as Query, conflicts = 1, fixes = 0, onPause = (_: Findings) => void _ } = {},
) {
  const inquiry = new Inquiry({ files: filesOf(source), settings: DEFAULT_SETTINGS, query });
  for (let compilation; ;) {
    const report = inquiry.advance({ conflicts, fixes, insists: true }, 0, compilation);
    const { findings, request } = report;
    if (findings.activity === 'idle' || findings.activity === 'error') return findings;
    onPause(findings);
    compilation = request
      ? await compiler.compile(request.files, request.settings, 'solve', request.options)
      : undefined;
  }
}

export function linesOf({ members }) {
  return members.map((member) => `${member.span?.line ?? 'move'}: ${labelOf(member)}`);
}

export function finish<T>(work: Generator<unknown, T>): T {
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
  }
}

/** The conflicts and the fixes, from which constraints each assignment satisfies. All are bit masks. */
export function enumerate(size: number, satisfied: Iterable<number>) {
  const masks = [...new Set(satisfied)];
  const all = 2 ** size - 1;
  const holds = (set) => masks.some((mask) => (set & mask) === set);
  const sets = Array.from({ length: all + 1 }, (_, set) => set);
  const minimal = (test) =>
    sets.filter((set) => test(set) && membersOf(set).every((i) => !test(set ^ (1 << i))));
  return {
    holds,
    conflicts: minimal((set) => !holds(set)),
    fixes: minimal((set) => holds(all ^ set)),
  };
}

export const maskOf = (members: readonly number[]) =>
  members.reduce((mask, i) => mask | (1 << i), 0);
export const membersOf = (mask: number) => [...Array(31).keys()].filter((i) => mask & (1 << i));
