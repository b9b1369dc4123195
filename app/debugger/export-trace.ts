import { MAX_TRACE_STEPS } from '../../solver-worker/api.ts';
import { count } from '../narration/wording.ts';
import { askSolver } from '../run/actions.ts';
import { download } from '../ui/download.ts';
import { dismissNotice, showNotice } from '../ui/notices.tsx';

const TOPIC = 'trace-export';

/** Saves the trace from its first step. A long one shows its progress, and can be saved as far as it has got. */
export async function exportTrace(): Promise<void> {
  const parts: Blob[] = [];
  let isCut = false;
  let isWhole = true;
  const action = { label: 'Save these', run: () => void (isCut = true) };
  for (let line: number | null = 0; line !== null && !isCut;) {
    const first: number = line;
    const slice = await askSolver((solver) => solver.traceLines(first));
    if (slice === null) {
      return showNotice({
        topic: TOPIC,
        tone: 'warning',
        text: 'The run changed, so its trace was not saved.',
      });
    }
    // A blob's bytes can live outside the page's memory.
    parts.push(new Blob([slice.text]));
    line = slice.next;
    if (line === null) isWhole = first + slice.text.split('\n').length <= MAX_TRACE_STEPS;
    if (line !== null && parts.length % 10 === 0) {
      showNotice({
        topic: TOPIC,
        tone: 'info',
        text: `Exporting: ${count(line - 1, 'step')} so far.`,
        action,
      });
    }
  }
  dismissNotice(TOPIC);
  if (!isCut && !isWhole) {
    const text = `The file has the first ${count(MAX_TRACE_STEPS, 'step')}. "reify trace" on the command line has no such limit.`;
    showNotice({ topic: TOPIC, tone: 'info', text });
  }
  download('trace.jsonl', new Blob(parts, { type: 'application/jsonl' }));
}
