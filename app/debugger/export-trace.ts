import { count } from '../narration/wording.ts';
import { askSolver } from '../run/actions.ts';
import { download } from '../ui/download.ts';
import { dismissNotice, showNotice } from '../ui/notices.tsx';

const TOPIC = 'trace-export';

/** Saves the whole trace. A long one shows its progress, and can be saved as far as it has got. */
export async function exportTrace(): Promise<void> {
  const parts: Blob[] = [];
  let isCut = false;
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
  download('trace.jsonl', new Blob(parts, { type: 'application/jsonl' }));
}
