/** The page's one Solve, and all that its views may do to it. */
import { create } from 'zustand';
import type { SolutionPoint, Program, Seek } from '../../solver-worker/api.ts';
import { useSolving } from '../common/solving.ts';
import { openWith } from '../run/actions.ts';
import { compiler } from '../run/compiler.ts';
import { connect, readyExtension, useRunExtension } from '../run/extension.ts';
import { SYSTEM_CLOCK } from '../run/tasks.ts';
import { closeTool, showPane, TWO_PANES } from '../ui/layout.ts';
import { useWorkspace } from '../workspace/store.ts';
import { SolveController } from './controller.ts';
import { NOTHING_PRINTED, type Printed, Printer } from './printer.ts';
import { isRunning, type Results } from './results.ts';

export const useResults = create<Results | null>(() => null);
export const usePrinted = create<Printed>(() => NOTHING_PRINTED);

const controller = new SolveController({
  workspace: useWorkspace,
  store: useResults,
  compiler,
  readyExtension,
  connect,
});

const printer = new Printer(
  useResults,
  usePrinted,
  (assignments, signal) => compiler.format(controller.program as Program, assignments, signal),
  SYSTEM_CLOCK,
);

useRunExtension.subscribe(() => void controller.compareWithWorkspace());
useResults.subscribe((results) => {
  useSolving.setState({
    hasResults: results !== null,
    isRunning: results !== null && isRunning(results),
  });
  if (results === null) closeTool('results');
});

export function solve(): void {
  void controller.solve();
}

export function stop(): void {
  controller.stop();
}

export function findMore(more: number): void {
  void controller.findMore(more);
}

export function printInSight(solutions: readonly SolutionPoint[]): void {
  printer.show(solutions);
}

export function openInStepper(place: Seek): void {
  const results = useResults.getState();
  if (results?.isOutdated !== false) return;
  openWith(results.run.settings, place);
  if (!matchMedia(TWO_PANES).matches) showPane('stage');
}
