/** The page's one explanation, and all that its views may do to it. */
import { create } from 'zustand';
import { type Basis, rangesSize, USUAL_FIXES } from '../../solver-worker/api.ts';
import { explain, useExplaining } from '../common/explaining.ts';
import { useRun } from '../run/store.ts';
import { isEmbedded, openSideTab, showPane, THREE_PANES } from '../ui/layout.ts';
import { dismissNotice, showNotice } from '../ui/notices.tsx';
import { type Explained, sameWork } from '../workspace/document.ts';
import {
  currentDocument,
  openDocument,
  setExplained,
  showDocument,
  useWorkspace,
} from '../workspace/store.ts';
import { type Answer, marksOf, shownConflict } from './answer.ts';
import { Investigation } from './investigation.ts';

const WIDE_DOMAIN = 1000;

export const useAnswer = create<Answer | null>(() => null);

let investigation: Investigation | null = null;

function follow(question: Explained | null): void {
  investigation?.close();
  investigation = question && new Investigation(useWorkspace.getState(), question, publish);
  if (investigation === null) publish(null);
  else investigation.work();
}

/** Tells the panel, the editor, and the document that links are made from. */
function publish(answer: Answer | null): void {
  useAnswer.setState(answer, true);
  const current = answer?.isOutdated ? null : answer;
  const conflict = current ? shownConflict(current) : undefined;
  const marks = conflict ? marksOf(conflict) : [];
  const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
  if (!isSame(marks, useExplaining.getState().marks)) useExplaining.setState({ marks });
  useExplaining.setState({ stop: answer?.state === 'working' ? stop : null });
  const keys = conflict?.members.map(({ key }) => key) ?? current?.question.conflict;
  const explained = current ? { ...current.question, conflict: keys } : undefined;
  if (!isSame(explained, useWorkspace.getState().explain)) setExplained(explained);
}

useExplaining.subscribe((now, before) => now.asked !== before.asked && follow(now.asked));
useWorkspace.subscribe((now, before) => {
  if (now.opened !== before.opened) return dismissNotice('explain');
  if (investigation === null) return;
  // An edit that is undone makes the answer good again.
  const { document, answer } = investigation;
  const isOutdated =
    !sameWork(document, now) || JSON.stringify(document.moves) !== JSON.stringify(now.moves);
  if (isOutdated === answer.isOutdated) return;
  investigation.change({ isOutdated });
  if (isOutdated) investigation.stop();
});
// Not while React is rendering the panel that loaded this.
queueMicrotask(() => investigation ?? follow(useExplaining.getState().asked));

export function stop(): void {
  investigation?.stop();
}

export function goOn(): void {
  investigation?.work();
}

export function askAgain(): void {
  explain({ ...useAnswer.getState()?.question, conflict: undefined });
}

export function closeExplanation(): void {
  useExplaining.setState({ asked: null, isShown: false });
}

/** Looks for it, if it is one more than are known. */
export function showConflict(wanted: number): void {
  if (investigation === null) return;
  investigation.change({ wanted });
  if (wanted >= investigation.answer.findings.conflicts.length)
    investigation.work({ conflicts: wanted + 1 });
}

export function findMoreFixes(): void {
  const known = investigation?.answer.findings.fixes.length ?? 0;
  investigation?.work({ fixes: known + USUAL_FIXES, insists: true });
}

/** Opens the conflict as a model of its own. The user's is the history's entry before it. */
export function stepThrough({ files, domains }: Basis): void {
  const whole = currentDocument();
  const { settings, workbench } = whole;
  // Without a domain to lean on, it may be a cycle, which the faithful engine refutes value by value.
  const mayCrawl =
    domains.length === 0 &&
    useRun.getState().model?.variables.some(({ domain }) => rangesSize(domain) > WIDE_DOMAIN);
  const engine = mayCrawl ? 'fast' : 'faithful';
  openDocument({ files, workbench, settings: { ...settings, engine } });
  openSideTab('steps');
  if (!matchMedia(THREE_PANES).matches) showPane('stage');
  showNotice({
    topic: 'explain',
    tone: 'info',
    text: 'This is the conflict on its own. Step forward to see it fail. Your model is untouched.',
    action: { label: 'Back', run: () => (isEmbedded ? showDocument(whole) : history.back()) },
  });
}
