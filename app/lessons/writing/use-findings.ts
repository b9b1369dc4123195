import { useEffect, useMemo, useState } from 'react';
import { useWorkspace } from '../../workspace/store.ts';
import { checkText, doubt, fault, type Finding } from '../check-page.ts';
import type { LessonFile } from '../lesson-format.ts';
import { fullSettings, pageRun } from '../page-run.ts';
import { Checker } from './checker.ts';
import { useDraft } from './store.ts';

/** In milliseconds, so that a check does not start at every key. */
const PAUSE = 150;

const WAITS = doubt(
  'This page is checked once it is on stage and you have run its workbench code.',
);

export interface PageFindings {
  readonly findings: readonly Finding[];
  readonly isChecking: boolean;
}

const textIds = new Map<string, number>();

function idOf(text: string): number {
  if (!textIds.has(text)) textIds.set(text, textIds.size);
  return textIds.get(text) as number;
}

/** All that the engine's findings on a page depend on. */
function keyOf(lesson: LessonFile, page: number): string {
  const { files, workbench, settings, moves } = pageRun(lesson, page);
  const { at, act, predict } = lesson.pages[page];
  const texts = [...files.flatMap(({ name, text }) => [name, text]), workbench?.code ?? ''];
  return JSON.stringify([texts.map(idOf), fullSettings(settings), moves, at, act, predict]);
}

/** What is wrong and right with each page. The engine goes through them, the edited one first. */
export function useFindings(lesson: LessonFile, edited: number): PageFindings[] {
  const [checker] = useState(() => new Checker());
  const [found, setFound] = useState<ReadonlyMap<string, readonly Finding[]>>(new Map());
  const agreed = useWorkspace(({ workbench }) =>
    workbench?.needsConsent ? null : workbench?.code,
  );
  const pages = useMemo(
    () =>
      lesson.pages.map((_, i) => {
        const { workbench } = pageRun(lesson, i);
        return { key: keyOf(lesson, i), mayRun: workbench === null || workbench.code === agreed };
      }),
    [lesson, agreed],
  );
  const next = [pages.at(edited), ...pages].find(
    (page) => page?.mayRun && !found.has(page.key),
  )?.key;

  useEffect(() => () => checker.close(), [checker]);
  useEffect(() => {
    if (next === undefined) return;
    const cancel = new AbortController();
    const timer = setTimeout(async () => {
      // Typing a page's text changes the lesson, and must not start its check again.
      const { lesson: latest } = useDraft.getState();
      const index = latest.pages.findIndex((_, i) => keyOf(latest, i) === next);
      if (index < 0) return;
      const findings = await checker
        .check(latest.pages[index], pageRun(latest, index), cancel.signal)
        .catch(({ message }: Error) => [fault(`It could not be checked. ${message}`)]);
      if (!cancel.signal.aborted) setFound((all) => new Map(all).set(next, findings));
    }, PAUSE);
    return () => {
      clearTimeout(timer);
      cancel.abort();
    };
  }, [checker, next]);

  return pages.map(({ key, mayRun }, i) => ({
    findings: [...(found.get(key) ?? (mayRun ? [] : [WAITS])), ...checkText(lesson.pages[i])],
    isChecking: mayRun && !found.has(key),
  }));
}

/** The worst of a page's findings. */
export function levelOf({ findings, isChecking }: PageFindings): Finding['level'] | 'checking' {
  const has = (wanted: Finding['level']): boolean => findings.some(({ level }) => level === wanted);
  return isChecking ? 'checking' : has('fault') ? 'fault' : has('doubt') ? 'doubt' : 'fine';
}
