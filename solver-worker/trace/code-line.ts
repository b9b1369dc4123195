import type { Evidence, TraceEvent } from './events.ts';

/** The name under which places in workbench code are reported. */
export const CODE_FILE = 'workbench.ts';
/** What a model includes to call its constraints. */
export const LIBRARY_FILE = 'workbench.mzn';

/** The line of workbench code that made an event, if any did. */
export function codeLineOf(event: TraceEvent): number | null {
  if ('witness' in event) return codeLineIn(event.witness);
  return 'cause' in event && 'reason' in event.cause ? codeLineIn(event.cause.reason) : null;
}

export function codeLineIn(evidence: Evidence): number | null {
  return evidence.kind.startsWith('user-') && 'line' in evidence ? evidence.line || null : null;
}
