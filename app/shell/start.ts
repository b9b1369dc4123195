import { provideSolve } from '../common/solving.ts';
import { lessonFiles } from '../common/writing.ts';
import { acceptDroppedFiles } from '../files/drop.tsx';
import { loadPhrases } from '../narration/phrase.ts';
import { startOffline } from '../offline/register.ts';
import { startRun } from '../run/actions.ts';
import { useRun } from '../run/store.ts';
import { isEmbedded } from '../ui/layout.ts';
import { startWorkbench } from '../workbench/start.ts';
import { linkedDocument } from '../workspace/links/open-link.ts';
import { startTab } from '../workspace/saving/tab.ts';
import { showDocument } from '../workspace/store.ts';
import { startRunReports } from './run-reports.ts';

/** Call it once, before the first render. The run comes after the document and its constraints. */
export function startPage(): void {
  startWorkspace();
  startWorkbench();
  startRunReports();
  startRun(loadPhrases);
  provideSolve(() => import('../solve/actions.ts'));
  lessonFiles.open = async (file) =>
    (await import('../lessons/writing/open-file.ts')).openLessonFile(file);
  loadFontsLater();
}

function showLink(): void {
  const linked = linkedDocument();
  if (linked !== null) showDocument(linked);
}

/** Opens what the address asks for. */
function startWorkspace(): void {
  if (isEmbedded) {
    // An embed is a guest: it adds nothing to the visitor's history, storage or downloads.
    showLink();
    addEventListener('hashchange', showLink);
    return;
  }
  startTab();
  acceptDroppedFiles();
  startOffline();
}

/** If the first run has to wait for the compiler, the fonts do not wait with it. */
const LONGEST_WAIT_MS = 4000;

function loadFonts(): void {
  // The system's fonts serve until these arrive, and also if they never do.
  import('../styles/fonts.css').catch(() => undefined);
}

/** The fonts weigh a third of the first screen, which is usable without them: they come behind it. */
function loadFontsLater(): void {
  setTimeout(loadFonts, LONGEST_WAIT_MS);
  const stop = useRun.subscribe(({ frame }) => {
    if (frame === null) return;
    stop();
    loadFonts();
  });
}
