import { useCallback, useEffect, useMemo, useState } from 'react';
import type { Marker, SolutionRecord, StepRows } from '../../solver-worker/api.ts';
import { liveRun } from './actions.ts';
import { compiler } from './compiler.ts';
import type { Solver } from './connection.ts';
import { isFiltering, isFolding, type RunState, usePaintedRun, useRun } from './store.ts';
import { useQuery } from './use-query.ts';

const NO_ROWS: StepRows = { total: 0, cursorRow: -1, rows: new Map() };
const INTRODUCED = /^X_INTRODUCED_.*\n/gm;
const NONE: readonly never[] = [];

/** The steps before the first row of the list, which begins with the trace's window. */
export function stepsBefore({ trace }: RunState): number {
  return Math.max(trace.first - 1, 0);
}

/** Some rows of the list of the steps that pass the filter and are not folded away. */
export function useStepRows(firstRow: number, count: number): StepRows {
  const filter = useRun((state) => state.filter);
  const step = usePaintedRun((state) => state.frame?.step ?? 0);
  const before = usePaintedRun(stepsBefore);
  const length = usePaintedRun((state) => state.trace.length) - before;
  const folding = useRun((state) => state.folding);
  const isFolded = useRun(isFolding);
  const isFiltered = isFiltering(filter) || isFolded;
  // Like the whole list, a folded one ends at the furthest step visited.
  const last = usePaintedRun((state) =>
    isFolded && !isFiltering(filter) ? state.furthest : undefined,
  );
  // Without a filter the rows do not depend on the cursor, so stepping asks nothing.
  const cursor = isFiltered ? step : 0;
  const known = isFiltered ? length : Math.min(length, firstRow + count);
  const ask = useCallback(
    (solver: Solver) =>
      solver.stepRows(filter, firstRow, count, Math.min(cursor, before + known), folding, last),
    [filter, firstRow, count, cursor, before, known, folding, last],
  );
  const answer = useQuery(ask) ?? NO_ROWS;
  return useMemo(
    () =>
      isFiltered ? answer : { total: length, cursorRow: step - before - 1, rows: answer.rows },
    [answer, isFiltered, length, step, before],
  );
}

export function useMarkers(): readonly Marker[] {
  const length = useRun((state) => state.trace.length);
  const folding = useRun((state) => state.folding);
  const ask = useMemo(
    () => (length === 0 ? null : (solver: Solver) => solver.markers(folding)),
    [length, folding],
  );
  return useQuery(ask) ?? NONE;
}

export interface PrintedSolution extends Omit<SolutionRecord, 'text'> {
  /** Null until the `output` item has run. */
  readonly text: string | null;
}

/** `first` counts from 0. */
export function useSolutions(first: number, count: number): readonly PrintedSolution[] {
  const available = useRun((state) => Math.min(count, state.trace.solutions - first));
  const ask = useMemo(
    () => (available > 0 ? (solver: Solver) => solver.solutions(first, available) : null),
    [first, available],
  );
  const plain = useQuery(ask) ?? NONE;
  const model = useRun((state) => state.model);
  const [printed, setPrinted] = useState({ model, texts: new Map<string, string>() });

  useEffect(() => {
    const program = liveRun()?.request.program;
    if (program === undefined || plain.length === 0) return;
    const cancel = new AbortController();
    const sources = plain.map(({ text }) => text);
    compiler
      .format(program, sources, cancel.signal)
      .catch((error: Error) =>
        sources.map((text) => `${text.replace(INTRODUCED, '')}% ${error.message}`),
      )
      .then((texts) => {
        if (cancel.signal.aborted) return;
        setPrinted({ model, texts: new Map(sources.map((source, i) => [source, texts[i]])) });
      });
    return () => cancel.abort();
  }, [plain, model]);

  return useMemo(() => {
    const texts = printed.model === model ? printed.texts : null;
    return plain.map((record) => ({ ...record, text: texts?.get(record.text) ?? null }));
  }, [plain, printed, model]);
}
