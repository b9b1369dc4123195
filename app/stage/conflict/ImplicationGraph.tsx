import { GitFork, Zap } from 'lucide-react';
import { type ReactNode, useId, useMemo } from 'react';
import { askWhy } from '../../common/debugger-store.ts';
import { count, type Wording } from '../../narration/wording.ts';
import type { Size } from '../../ui/measure.ts';
import { rem } from '../../ui/scale.ts';
import { type Box, place } from '../domains/geometry.ts';
import { type Analysis, FAILURE, type Standing } from './analysis.ts';
import { edgeBetween, type Layout, layOut } from './layout.ts';
import { causeOf, culpritOf } from './words.ts';

const STANDINGS: Record<Standing, string> = {
  ahead: 'not reached yet',
  cut: 'in the cut',
  point: 'the implication point',
  resolved: 'resolved',
  dropped: 'implied by the others',
};

/** From the back to the front. */
const EDGE_KINDS = ['ahead', 'resolved', 'cut', 'now'] as const;

/** With more edges from the earlier levels, only those of the present turn are drawn. */
const MOST_FAR_EDGES = 7;

interface GraphProps {
  readonly analysis: Analysis;
  readonly turn: number;
  readonly say: Wording;
  readonly room: Size;
}

export function ImplicationGraph({ analysis, turn, say, room }: GraphProps): ReactNode {
  const { width, height } = room;
  const layout = useMemo(
    () => layOut(analysis, turn, { width, height }),
    [analysis, turn, width, height],
  );
  const { boxes, bands, left, cutTop, unseen } = layout;
  const { conflict, level } = analysis;
  const opening = (of: number): string => {
    const decision = conflict.decisions.get(of);
    return `Level ${of}${decision === undefined ? '' : `, after ${say.restriction(decision)}`}`;
  };
  const passed = analysis.resolved.slice(0, turn).filter((node) => !boxes.has(node)).length;
  const point = turn === analysis.lastTurn ? boxes.get(analysis.point) : undefined;
  const culprit = culpritOf(conflict.failed, say);
  return (
    <>
      {bands.map((band) => (
        <div
          key={band.level}
          className="conflict-band"
          style={place(band)}
          title={opening(band.level)}
        >
          {band.level}
        </div>
      ))}
      <Lines analysis={analysis} turn={turn} layout={layout} room={room} />
      {left > 0 && (
        <h3 style={{ width: rem(left) }}>
          {unseen[0] > 0 ? 'Earlier' : 'Earlier levels'} <Unseen atoms={unseen[0]} />
        </h3>
      )}
      <h3 style={{ left: rem(left), right: 0 }}>
        {opening(level)} <Unseen atoms={unseen[1]} />
      </h3>
      <span className="conflict-cut-label" style={{ top: rem(cutTop) }}>
        cut
      </span>
      {passed > 0 && (
        <span className="conflict-passed" style={{ left: rem(left), top: rem(layout.bottom) }}>
          +{count(passed)} resolved
        </span>
      )}
      {point !== undefined && (
        <span
          className="conflict-point-label"
          style={{ left: rem(point.x + point.width / 2), top: rem(point.y) }}
        >
          implication point
        </span>
      )}
      {[...boxes].map(
        ([node, box]) =>
          node !== FAILURE && <AtomCard key={node} {...{ analysis, turn, say, node, box }} />,
      )}
      <button
        type="button"
        className="conflict-atom"
        data-standing="failure"
        title={culprit}
        style={place(boxes.get(FAILURE) as Box)}
        onClick={() => askWhy({ about: 'step', step: conflict.step - 1 })}
      >
        <small>{culprit}</small>
        <span>
          <Zap aria-hidden /> failure
        </span>
      </button>
    </>
  );
}

function Unseen({ atoms }: { readonly atoms: number }): ReactNode {
  return (
    atoms > 0 && (
      <span className="conflict-unseen" title="Atoms of the cut that there is no room for">
        +{count(atoms)} more
      </span>
    )
  );
}

interface AtomCardProps extends Omit<GraphProps, 'room'> {
  readonly node: number;
  readonly box: Box;
}

function AtomCard({ analysis, turn, say, node, box }: AtomCardProps): ReactNode {
  const atom = analysis.nodes[node];
  const standing = analysis.standing(node, turn);
  const [fact, cause] = [say.fact(atom.atom), causeOf(atom, say)];
  const label = `${fact}: ${STANDINGS[standing]}; level ${atom.level}; ${cause}`;
  return (
    <button
      type="button"
      className="conflict-atom"
      data-standing={standing}
      aria-current={node === analysis.resolvedAt(turn)}
      aria-label={label}
      title={label}
      style={place(box)}
      onClick={() => askWhy({ about: 'step', step: atom.step })}
    >
      {atom.level >= analysis.level && <small>{cause}</small>}
      <span>
        {atom.cause === 'decision' && <GitFork aria-hidden />} {fact}
      </span>
    </button>
  );
}

/** The cut, and the edges between the atoms in sight. */
function Lines({
  analysis,
  turn,
  layout,
  room,
}: Omit<GraphProps, 'say'> & { readonly layout: Layout }): ReactNode {
  const id = useId();
  const { boxes, cut, bottom } = layout;
  const now = turn === 0 ? FAILURE : analysis.resolvedAt(turn);
  const edges = [...boxes].flatMap(([to, target]) => {
    const sources = analysis.causesOf(to).flatMap((from) => {
      const box = boxes.get(from);
      return box === undefined ? [] : [{ from, box }];
    });
    const isPast = to === FAILURE || analysis.standing(to, turn) === 'resolved';
    return sources
      .sort((a, b) => a.box.x - b.box.x)
      .map(({ from, box }, i) => {
        const crosses = analysis.standing(from, turn) !== 'resolved';
        const kind = to === now ? 'now' : !isPast ? 'ahead' : crosses ? 'cut' : 'resolved';
        const share = 0.2 + (0.6 * (i + 0.5)) / sources.length;
        return {
          key: `${from} ${to}`,
          kind,
          path: edgeBetween(box, target, share, layout),
          isFar: box.x < layout.left,
        };
      });
  });
  const isCrowded = edges.filter(({ isFar }) => isFar).length > MOST_FAR_EDGES;
  const drawn = edges.filter(({ kind, isFar }) => kind === 'now' || !(isFar && isCrowded));
  return (
    <svg className="conflict-lines" viewBox={`0 0 ${room.width} ${room.height}`} aria-hidden>
      <path className="conflict-side" d={`${cut}V${bottom}Z`} />
      <path className="conflict-cut" d={cut} />
      {EDGE_KINDS.map((kind) => (
        <g key={kind} data-edges={kind} markerEnd={`url(#${id}${kind})`}>
          <marker id={id + kind} markerUnits="userSpaceOnUse" orient="auto" overflow="visible">
            <polygon points="1,0 -6,-3.5 -6,3.5" />
          </marker>
          {drawn.map((edge) => edge.kind === kind && <path key={edge.key} d={edge.path} />)}
        </g>
      ))}
    </svg>
  );
}
