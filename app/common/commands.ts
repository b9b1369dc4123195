import {
  ChevronFirst,
  ChevronLast,
  ChevronLeft,
  ChevronRight,
  Flag,
  Gavel,
  type LucideIcon,
} from 'lucide-react';
import { rangesSize } from '../../solver-worker/api.ts';
import {
  goTo,
  goToEnd,
  makeMove,
  nextVerdict,
  previousVerdict,
  runToSolution,
  setSpeed,
  stepBack,
  stepForward,
  stop,
  togglePlay,
  undoMove,
} from '../run/actions.ts';
import { useRun } from '../run/store.ts';
import { setHelpOpen, setPresenting, useLayout } from '../ui/layout.ts';
import { useChoice } from './chosen-global.ts';
import { useExplaining } from './explaining.ts';
import { startSolve, stopSolve, useSolving } from './solving.ts';

export interface Command {
  readonly label: string;
  /** Values of `KeyboardEvent.key`, with a letter in upper case for Shift, or `Ctrl+Enter`. */
  readonly keys: readonly string[];
  readonly icon?: LucideIcon;
  readonly run: () => unknown;
}

/** In steps a second. */
export const SPEEDS = [0.5, 1, 2, 4, 8, 20, 60];

function changeSpeed(faster: boolean): void {
  const { speed } = useRun.getState();
  setSpeed(
    (faster ? SPEEDS.find((other) => other > speed) : SPEEDS.findLast((other) => other < speed)) ??
      speed,
  );
}

function setB(value: 0 | 1): void {
  const { model, frame } = useRun.getState();
  const { index } = useChoice.getState();
  if (model === null || frame === null) return;
  const truth = model.calls[index - model.globals.length]?.truth;
  const b = truth?.kind === 'reified' ? truth.b : model.globals.at(index)?.b;
  if (b !== undefined && rangesSize(frame.domains[b]) > 1) makeMove(b, '=', value);
}

function escape(): void {
  const { playing, running } = useRun.getState();
  const stopExplaining = useExplaining.getState().stop;
  if (playing || running) stop();
  else if (useSolving.getState().isRunning) stopSolve();
  else if (stopExplaining !== null) stopExplaining();
  else if (useLayout.getState().presenting) setPresenting(false);
}

/** Everything that has a key. The buttons, the keyboard and the help all read this one table. */
export const COMMANDS = {
  play: { label: 'Play or pause', keys: [' '], run: togglePlay },
  // Page keys are what a presenter's remote control sends.
  forward: {
    label: 'Step forward',
    keys: ['ArrowRight', '.', 'PageDown'],
    icon: ChevronRight,
    run: stepForward,
  },
  back: {
    label: 'Step back',
    keys: ['ArrowLeft', ',', 'PageUp'],
    icon: ChevronLeft,
    run: stepBack,
  },
  start: { label: 'Go to the start', keys: ['Home'], icon: ChevronFirst, run: () => goTo(0) },
  end: { label: 'Run to the end', keys: ['End'], icon: ChevronLast, run: goToEnd },
  verdict: { label: 'Next verdict', keys: ['v'], icon: Gavel, run: nextVerdict },
  previousVerdict: { label: 'Previous verdict', keys: ['V'], run: previousVerdict },
  solution: { label: 'Run to a solution', keys: ['s'], icon: Flag, run: runToSolution },
  solve: { label: 'Solve at full speed', keys: ['Ctrl+Enter', 'S'], run: startSolve },
  faster: { label: 'Faster', keys: ['+'], run: () => changeSpeed(true) },
  slower: { label: 'Slower', keys: ['-'], run: () => changeSpeed(false) },
  stop: { label: 'Stop a run, or leave the presentation', keys: ['Escape'], run: escape },
  setTrue: { label: 'Set B true', keys: ['t'], run: () => setB(1) },
  setFalse: { label: 'Set B false', keys: ['f'], run: () => setB(0) },
  undo: { label: 'Undo the last move', keys: ['u'], run: undoMove },
  domains: {
    label: 'Go to the domains',
    keys: ['d'],
    run: () => document.querySelector<HTMLElement>('.domain-grid')?.focus(),
  },
  shape: {
    label: 'Go to the grid, chart, board or graph',
    keys: ['g'],
    run: () => document.querySelector<HTMLElement>('.targets')?.focus(),
  },
  present: {
    label: 'Presentation mode',
    keys: ['p'],
    run: () => setPresenting(!useLayout.getState().presenting),
  },
  help: { label: 'Help', keys: ['?'], run: () => setHelpOpen(true) },
} as const satisfies Record<string, Command>;

const KEY_NAMES: Readonly<Partial<Record<string, string>>> = {
  ' ': 'Space',
  ArrowRight: '→',
  ArrowLeft: '←',
  Escape: 'Esc',
  PageDown: 'PgDn',
  PageUp: 'PgUp',
};

export function keyName(key: string): string {
  return (
    KEY_NAMES[key] ??
    (/^[A-Z]$/.test(key)
      ? `Shift+${key}`
      : key.replace(/^[a-z]$/, (letter) => letter.toUpperCase()))
  );
}
