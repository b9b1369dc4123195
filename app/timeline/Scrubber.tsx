import { History } from 'lucide-react';
import { memo, type ReactNode, useRef } from 'react';
import type { Marker } from '../../solver-worker/api.ts';
import { useDebugger } from '../common/debugger-store.ts';
import { MARKER_LOOKS, MarkerShape } from '../common/step-icons.tsx';
import { count } from '../narration/wording.ts';
import { goTo } from '../run/actions.ts';
import { useMarkers } from '../run/queries.ts';
import { useRun } from '../run/store.ts';
import { Button } from '../ui/Button.tsx';
import { useRoom } from '../ui/scale.ts';
import { useWorkspace } from '../workspace/store.ts';

/** Markers closer than this many units would cover each other. */
const MARKER_PITCH = 14;
/** How many steps before the trace's window the button goes. */
const EARLIER = 100_000;

/** The most notable marker of each stretch of the track. */
function spread(markers: readonly Marker[], stepsPerPitch: number): Marker[] {
  const ranks = Object.keys(MARKER_LOOKS);
  const kept = new Map<number, Marker>();
  for (const marker of markers.toSorted((a, b) => ranks.indexOf(a.kind) - ranks.indexOf(b.kind))) {
    const slot = Math.round(marker.step / stepsPerPitch);
    const crowded = [slot - 1, slot, slot + 1].some(
      (near) => Math.abs((kept.get(near)?.step ?? Infinity) - marker.step) < stepsPerPitch,
    );
    if (!crowded) kept.set(slot, marker);
  }
  return [...kept.values()];
}

function percent(steps: number, length: number): string {
  return `${(100 * steps) / Math.max(1, length)}%`;
}

interface MarksProps {
  readonly markers: readonly Marker[];
  /** The timeline's first step, and how many follow it. */
  readonly first: number;
  readonly length: number;
}

const Marks = memo(function Marks({ markers, first, length }: MarksProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const { width } = useRoom(ref);
  // In a lesson, marks ahead of the learner would answer its questions.
  const isLesson = useWorkspace(({ origin }) => origin?.kind === 'lesson');
  const last = useRun(({ furthest }) => (isLesson ? furthest : first + length));
  const late = useDebugger((debug) => debug.lateStretches);
  return (
    <div ref={ref} className="scrubber-marks">
      {late
        .filter(({ from }) => from >= first)
        .map(({ constraint, from, to, truth }) => (
          <span
            key={`${constraint} ${from}`}
            className="late-stretch"
            data-tone={String(truth === 'entailed')}
            title={`From step ${count(from)} to ${count(to)} the constraint is ${truth}, and its check has not seen it`}
            style={{ left: percent(from - first, length), width: percent(to - from, length) }}
            onClick={() => goTo(from)}
          />
        ))}
      {width > 0 &&
        spread(
          markers.filter(({ step }) => step >= first && step <= last),
          (length * MARKER_PITCH) / width,
        ).map(({ step, kind }) => (
          <span
            key={step}
            className="marker"
            data-kind={kind}
            title={`Step ${count(step)}: ${MARKER_LOOKS[kind].label}`}
            style={{ left: percent(step - first, length) }}
            onClick={() => goTo(step)}
          >
            <MarkerShape kind={kind} />
          </span>
        ))}
    </div>
  );
});

export function Scrubber(): ReactNode {
  const step = useRun((run) => run.frame?.step ?? null);
  const length = useRun((run) => run.trace.length);
  const first = useRun((run) => run.trace.first);
  const span = useRun((run) => run.span);
  const markers = useMarkers();
  const ended = useRun((run) => run.trace.end !== null);
  const position = `${count(step ?? 0)} of ${count(length)}${ended ? '' : '+'}`;
  return (
    <div className="scrubber">
      <div className="sealed">
        {first > 0 && (
          <Button
            size="small"
            variant="quiet"
            icon={History}
            title={`The timeline begins at step ${count(first)}. Earlier steps are replayed.`}
            onClick={() => goTo(first - EARLIER)}
          >
            Earlier
          </Button>
        )}
        <div className="scrubber-track">
          <Marks markers={markers} first={first} length={span - first} />
          <div className="scrubber-rail">
            <div style={{ width: percent(Math.max((step ?? 0) - first, 0), span - first) }} />
          </div>
          <input
            type="range"
            aria-label="Timeline"
            aria-valuetext={`Step ${position}`}
            min={first}
            max={span}
            value={step ?? 0}
            disabled={step === null}
            onChange={(change) => {
              goTo(change.target.valueAsNumber);
            }}
          />
        </div>
        <span className="scrubber-position" style={{ minWidth: `${2 * count(span).length + 4}ch` }}>
          {step !== null && position}
        </span>
      </div>
    </div>
  );
}
