import { useCallback, useEffect, useMemo, useState } from 'react';
import type { Marker, SolutionRecord, StepRows } from '../../solver-worker/api.ts';
import { liveRun } from './actions.ts';
import { compiler } from './compiler.ts';
import type { Solver } from './connection.ts';
import { isFiltering, usePaintedRun, useRun } from './store.ts';
import { useQuery } from './use-query.ts';

const NO_ROWS: StepRows = { total: 0, cursorRow: -1, rows: new Map() };
const NONE: readonly never[] = [];

/** A window on the steps that pass the filter. */
export function useStepRows(firstRow: number, count: number): StepRows {
  const filter = useRun((state) => state.filter);
  const step = usePaintedRun((state) => state.frame?.step ?? 0);
  const length = usePaintedRun((state) => state.trace.length);
  const isFiltered = isFiltering(filter);
  // Without a filter the rows do not depend on the cursor, so stepping asks nothing.
  const cursor = isFiltered ? step : 0;
  const known = isFiltered ? length : Math.min(length, firstRow + count);
  const ask = useCallback(
    (solver: Solver) => solver.stepRows(filter, firstRow, count, Math.min(cursor, known)),
    [filter, firstRow, count, cursor, known],
  );
  const answer = useQuery(ask) ?? NO_ROWS;
  return useMemo(
    () => (isFiltered ? answer : { total: length, cursorRow: step - 1, rows: answer.rows }),
    [answer, isFiltered, length, step],
  );
}

export function useMarkers(): readonly Marker[] {
  const length = useRun((state) => state.trace.length);
  const ask = useMemo(() => (length === 0 ? null : (solver: Solver) => solver.markers()), [length]);
  return useQuery(ask) ?? NONE;
}

/** `first` counts from 0. Each text is the plain assignment until the `output` item has run. */
export function useSolutions(first: number, count: number): readonly SolutionRecord[] {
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
      .catch((error: Error) => sources.map((text) => `${text}% ${error.message}`))
      .then((texts) => {
        if (cancel.signal.aborted) return;
        setPrinted({ model, texts: new Map(sources.map((source, i) => [source, texts[i]])) });
      });
    return () => cancel.abort();
  }, [plain, model]);

  return useMemo(() => {
    if (printed.model !== model) return plain;
    return plain.map((record) => ({
      ...record,
      text: printed.texts.get(record.text) ?? record.text,
    }));
  }, [plain, printed, model]);
}
