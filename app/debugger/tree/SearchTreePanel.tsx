import { type ReactNode, useMemo, useState } from 'react';
import { NODE_FLAGS } from '../../../solver-worker/api.ts';
import { isReified } from '../../common/chosen-global.ts';
import { useWording } from '../../common/use-wording.ts';
import { count, listOf, type Wording } from '../../narration/wording.ts';
import { goToEnd, stop } from '../../run/actions.ts';
import { useRun } from '../../run/store.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import type { Shape } from './scene.ts';
import { B_MARKS, LINES, outlineOf, SHAPES } from './symbols.ts';
import { type Tree, TreeLayout } from './tree-layout.ts';
import { TreeView } from './TreeView.tsx';
import { useTree } from './use-tree.ts';
import '../../common/debugger.css';
import './tree.css';

/** @param learns Then failures stay unfolded at first, since the backjumps start from them. */
export function SearchTreePanel({ learns }: { readonly learns: boolean }): ReactNode {
  const tree = useTree();
  const say = useWording();
  const runId = useRun((run) => run.runId);
  const first = useRun((run) => run.trace.first);
  return (
    tree && say && <SearchTree key={`${runId} ${first}`} tree={tree} say={say} learns={learns} />
  );
}

interface SearchTreeProps {
  readonly tree: Tree;
  readonly say: Wording;
  readonly learns: boolean;
}

function SearchTree({ tree, say, learns }: SearchTreeProps): ReactNode {
  const current = useRun((run) => tree.nodeAt(run.frame?.path.at(-1)?.step ?? 0));
  const running = useRun((run) => run.running);
  const furthest = useRun((run) => run.furthest);
  const end = useRun(({ trace }) => (furthest === trace.length ? trace.end : null));
  const [foldsFailures, setFoldsFailures] = useState(!learns);
  const [hovered, setHovered] = useState<number | null>(null);
  const layout = useMemo(
    () => new TreeLayout(tree, { foldsFailures, current, isComplete: end === 'done' }),
    [tree, foldsFailures, current, end],
  );
  const totals = useMemo(() => totalsOf(tree), [tree]);
  const first = useRun((run) => run.trace.first);

  return (
    <div className="debug-panel tree-panel">
      <div className="debug-row">
        <strong className="tree-totals">
          {totals}
          {first > 0 && ` from step ${count(first)}`}
        </strong>
        <Checkbox checked={foldsFailures} onChange={setFoldsFailures}>
          Fold failures
        </Checkbox>
        <Button size="small" disabled={end !== null} onClick={running ? stop : goToEnd}>
          {running ? 'Halt the search' : 'Search to the end'}
        </Button>
      </div>
      <TreeView layout={layout} current={current} say={say} onHover={setHovered} />
      <p className="tree-caption" aria-live={hovered === null ? 'polite' : 'off'}>
        {describe(layout, hovered !== null && hovered < tree.count ? hovered : current, say)}
      </p>
      <Legend hasB={say.model.globals.some(isReified)} flags={tree.flagsBelow[0]} />
    </div>
  );
}

function Legend({ hasB, flags }: { readonly hasB: boolean; readonly flags: number }): ReactNode {
  return (
    <div className="tree-legend">
      <p>
        {Object.entries(SHAPES).map(([shape, { label, tone }]) => (
          <span key={shape}>
            <svg viewBox="-11 -11 22 22" className="tree-nodes" aria-hidden>
              <path data-shape={shape} data-tone={tone} d={outlineOf(shape as Shape, 1)} />
            </svg>
            {label}
          </span>
        ))}
        {LINES.filter(({ flag }) => flags & flag).map(({ label, name, tone, path }) => (
          <span key={name}>
            <svg viewBox="-11 -11 22 22" className="tree-edges" aria-hidden>
              <path className={`tree-${name}`} data-tone={tone} d={path} />
            </svg>
            {label}
          </span>
        ))}
      </p>
      {hasB && (
        <p>
          B decided by
          {B_MARKS.filter(({ flag }) => flag !== NODE_FLAGS.learnt || flags & flag).map(
            ({ label, tone, sign }) => (
              <span key={sign}>
                <b data-tone={tone}>{sign}</b>
                {label}
              </span>
            ),
          )}
        </p>
      )}
    </div>
  );
}

function totalsOf(tree: Tree): string {
  let [failures, solutions, restarts] = [0, 0, 0];
  for (let node = 0; node < tree.count; node++) {
    if (tree.flags(node) & NODE_FLAGS.failed) failures++;
    if (tree.flags(node) & NODE_FLAGS.solution) solutions++;
    if (tree.flags(node) & NODE_FLAGS.restarted) restarts++;
  }
  return `${count(tree.count, 'node')}, ${count(failures, 'failure')}, ${count(solutions, 'solution')}${restarts > 0 ? `, ${count(restarts, 'restart')}` : ''}`;
}

function describe({ tree, folded }: TreeLayout, node: number, say: Wording): string {
  const flags = folded[node] ? tree.flagsBelow[node] : tree.flags(node);
  const deciders = B_MARKS.filter(({ flag }) => flags & flag).map(({ label }) => label);
  const skipped = tree
    .skippedFrom(node)
    .map((decision) => say.restriction(tree.decision(decision)));
  const facts = [
    node === 0
      ? 'The root'
      : `${say.restriction(tree.decision(node))}, at step ${count(tree.step(node))}`,
    tree.flags(node) & NODE_FLAGS.restarted && 'the first choice after a restart',
    tree.flags(node) & NODE_FLAGS.implied && 'forced by a nogood',
    folded[node] && `${count(tree.ends[node] - node, 'node')} without a solution`,
    deciders.length > 0 && `B decided by ${listOf(deciders)}`,
    tree.flags(node) & NODE_FLAGS.failed && 'fails',
    skipped.length > 0 && `search jumps back over ${listOf(skipped)}`,
    flags & NODE_FLAGS.solution && 'a solution',
    tree.count === 1 && flags === 0 && 'the tree grows once the search starts',
  ];
  return `${facts.filter(Boolean).join('; ')}.`;
}
