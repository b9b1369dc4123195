import { useRun } from '../../run/store.ts';
import { monaco } from '../../ui/monaco/monaco.ts';
import { MINIZINC } from './grammar.ts';
import { fileModels, rangeOf } from './text-models.ts';

const SEVERITIES = { error: monaco.MarkerSeverity.Error, warning: monaco.MarkerSeverity.Warning };

function underline(): void {
  const { diagnostics } = useRun.getState();
  for (const [name, model] of fileModels()) {
    const markers = diagnostics.flatMap(({ severity, message, span }) =>
      span?.file === name ? [{ ...rangeOf(span), message, severity: SEVERITIES[severity] }] : [],
    );
    monaco.editor.setModelMarkers(model, MINIZINC, markers);
  }
}

/** Underlines the run's errors and warnings. */
export function registerDiagnostics(): void {
  underline();
  useRun.subscribe((now, before) => {
    if (now.diagnostics !== before.diagnostics) underline();
  });
}
