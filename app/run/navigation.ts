/** The ways to move the cursor, each a command for `RunController.navigate`. */
import type { Goal, Move, Scan, Seek } from '../../solver-worker/api.ts';
import type { PageNotice } from '../ui/notices.tsx';
import type { Host, LiveRun } from './live-run.ts';
import { isAtEnd, isFiltering, isFolding } from './store.ts';
import { sleep } from './tasks.ts';

/** Faster play takes several steps a frame. */
const MAX_FRAME_RATE = 30;
/** In milliseconds: time for a step to be painted before the next is fetched. */
const PAINT_TIME = 25;
/** A sweep is shown in at most so many frames, so many milliseconds apart. */
const SWEEP_FRAMES = 8;
const SWEEP_INTERVAL = 60;

export interface NavigationHost extends Host {
  prefersStill(): boolean;
  showNotice(notice: PageNotice): void;
}

export interface Navigation {
  /** Of jumps that wait in a row, only the last is made. Play is a state of the machine. */
  readonly kind?: 'jump' | 'play';
  go(run: LiveRun, host: NavigationHost, interrupted: AbortSignal): Promise<unknown>;
}

/** One step is usually followed by another in the same direction, which is fetched beforehand. */
export function step(direction: 1 | -1): Navigation {
  return {
    async go(run, host, interrupted) {
      await run.seek(scan(run, host, direction, stride(host)), interrupted);
      await sleep(host.clock, PAINT_TIME, interrupted);
      await run.lookAhead(interrupted);
      const { granularity, filter } = host.view();
      const skips = isFiltering(filter) || isFolding(host.view());
      const isShort = granularity === 'event' && !skips && run.step + 1 < run.length;
      if (isShort && !interrupted.aborted)
        await run.anticipate(scan(run, host, direction, stride(host)));
    },
  };
}

export function jump(to: number): Navigation {
  return {
    kind: 'jump',
    go: (run, _host, interrupted) => run.jump(Math.max(0, Math.round(to)), interrupted),
  };
}

export function seekTo(place: Seek): Navigation {
  return { kind: 'jump', go: (run, _host, interrupted) => run.seek(place, interrupted) };
}

/** Fetches the same step again, with the picture of the constraint in focus. */
export function refresh(): Navigation {
  return { go: (run, _host, interrupted) => run.jump(run.step, interrupted) };
}

/** @param ifNone Said, with the cursor left where it was, when there is no such step. */
export function runTo(
  at: Exclude<Goal['at'], 'stride'>,
  direction: 1 | -1,
  ifNone: string | null = null,
): Navigation {
  return {
    async go(run, host, interrupted) {
      const { breakpoints } = host.workspace();
      const fallback = ifNone === null ? null : run.step;
      const request = { ...scan(run, host, direction, { at }), breakpoints, fallback };
      const isHopeless = at === 'verdict' && run.model.globals.length === 0;
      const outcome = isHopeless ? 'edge' : (await run.seek(request, interrupted)).outcome;
      if (ifNone !== null && outcome === 'edge') {
        host.showNotice({ topic: 'navigation', tone: 'info', text: ifNone });
      }
    },
  };
}

/** At the end of the trace it starts again from the beginning. */
export function play(): Navigation {
  return {
    kind: 'play',
    async go(run, host, interrupted) {
      const { clock } = host;
      if (isAtEnd(host.view())) await run.jump(0, interrupted);
      while (!interrupted.aborted) {
        const started = clock.now();
        const { speed } = host.view();
        const { breakpoints } = host.workspace();
        const times = Math.ceil(speed / MAX_FRAME_RATE);
        const request = { ...scan(run, host, 1, stride(host)), times, breakpoints };
        const { outcome } = await run.seek(request, interrupted);
        if (outcome !== 'arrived' || isAtEnd(host.view())) break;
        await run.lookAhead(interrupted);
        await sleep(clock, (1000 * times) / speed - (clock.now() - started), interrupted);
      }
      if (!interrupted.aborted) host.send({ type: 'came-to-rest' });
    },
  };
}

/** Walks forward to that step, quickly enough to seem immediate and slowly enough to show causes. */
export function sweep(end: number): Navigation {
  return {
    async go(run, host, interrupted) {
      if (end <= run.step || host.prefersStill()) return run.jump(end, interrupted);
      const stepsPerFrame = Math.ceil((end - run.step) / SWEEP_FRAMES);
      while (run.step < end) {
        await sleep(host.clock, SWEEP_INTERVAL, interrupted);
        // Cut short, it still ends there: what the user does next must not depend on timing.
        const next = interrupted.aborted ? end : Math.min(run.step + stepsPerFrame, end);
        const { outcome } = await run.jump(next, interrupted);
        if (outcome === 'edge' || run.step < next) return;
      }
    },
  };
}

/** Runs the same program under other moves. A new move is shown with what follows from it. */
export function replay(moves: readonly Move[], hasNewMove: boolean): Navigation {
  return {
    async go(run, host, interrupted) {
      const isSwept = hasNewMove && !host.prefersStill();
      run.setMoves(moves);
      await run.seek({ kind: isSwept ? 'last-move' : 'settle' }, interrupted);
      if (isSwept) await sweep(run.settledStep ?? run.step).go(run, host, interrupted);
      await run.prepare(interrupted);
    },
  };
}

function scan(run: LiveRun, host: Host, direction: 1 | -1, goal: Goal): Scan {
  const from = run.step;
  const { folding } = host.view();
  return {
    kind: 'scan',
    from,
    direction,
    goal,
    times: 1,
    breakpoints: [],
    fallback: null,
    folding,
  };
}

function stride(host: Host): Goal {
  const { granularity, filter } = host.view();
  return { at: 'stride', granularity, filter };
}
