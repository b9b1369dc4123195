import { ArrowDown, ArrowUp, Trash2 } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { IconButton } from '../../ui/Button.tsx';
import { parseProse } from '../LessonText.tsx';
import { movePage, removePage } from './edit-pages.ts';
import { LevelIcon } from './Findings.tsx';
import { kindOf, KINDS } from './kinds.ts';
import { PageForm } from './PageForm.tsx';
import { changeLesson, showPage, useDraft } from './store.ts';
import { levelOf, type PageFindings } from './use-findings.ts';

function moveBy(offset: 1 | -1): void {
  const { lesson, page } = useDraft.getState();
  const to = page + offset;
  if (to >= 0 && to < lesson.pages.length) changeLesson(movePage(lesson, page, to), to);
}

function remove(): void {
  const { lesson, page } = useDraft.getState();
  const next = Math.max(0, Math.min(page, lesson.pages.length - 2));
  changeLesson(removePage(lesson, page), next, `Page ${page + 1} is deleted.`);
  showPage(next);
}

/** The pages in order. The one being edited is open, and keeps the focus while it moves. */
export function PageList({ findings }: { readonly findings: readonly PageFindings[] }): ReactNode {
  const { lesson, page: edited } = useDraft();
  const list = useRef<HTMLOListElement>(null);
  const pressed = useRef<string | null>(null);
  useEffect(() => {
    const open = list.current?.children.item(edited);
    open?.scrollIntoView({ block: 'nearest' });
    if (pressed.current) open?.querySelector<HTMLElement>(`[name=${pressed.current}]`)?.focus();
    pressed.current = null;
  }, [edited, lesson.pages.length]);
  const press = (name: string, act: () => void): void => {
    pressed.current = name;
    act();
  };

  return (
    <ol ref={list} className="writer-pages" aria-label="Pages">
      {lesson.pages.map((page, i) => {
        const { Icon, label } = KINDS[kindOf(page)];
        const isOpen = i === edited;
        const words = parseProse(page.text).map(({ text }) => text);
        return (
          <li key={i} data-open={isOpen}>
            <div className="writer-row">
              <button
                type="button"
                name="page"
                className="writer-page"
                aria-current={isOpen}
                onClick={() => showPage(i)}
              >
                <span className="writer-number">{i + 1}</span> <Icon aria-hidden />
                <span className={isOpen ? 'writer-excerpt' : 'visually-hidden'}>{label}</span>{' '}
                {!isOpen && <span className="writer-excerpt">{words.join('')}</span>}
                {!isOpen && <LevelIcon level={levelOf(findings[i])} />}
              </button>
              {isOpen && (
                <>
                  <IconButton
                    name="up"
                    icon={ArrowUp}
                    size="small"
                    label="Move this page up"
                    aria-disabled={i === 0}
                    onClick={() => i > 0 && press('up', () => moveBy(-1))}
                  />
                  <IconButton
                    name="down"
                    icon={ArrowDown}
                    size="small"
                    label="Move this page down"
                    aria-disabled={i === lesson.pages.length - 1}
                    onClick={() => i < lesson.pages.length - 1 && press('down', () => moveBy(1))}
                  />
                  <IconButton
                    icon={Trash2}
                    size="small"
                    label="Delete this page"
                    onClick={() => press('page', remove)}
                  />
                </>
              )}
            </div>
            {isOpen && <PageForm lesson={lesson} index={i} findings={findings[i]} />}
          </li>
        );
      })}
    </ol>
  );
}
