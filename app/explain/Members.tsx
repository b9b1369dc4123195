import { type ReactNode, useState } from 'react';
import { type Member, type Span, withBindings } from '../../solver-worker/api.ts';
import { count } from '../narration/wording.ts';
import { Button } from '../ui/Button.tsx';
import { revealSpan } from '../workspace/editor-view.ts';
import { useWorkspace } from '../workspace/store.ts';
import { useAnswer } from './actions.ts';
import { groupByPlace } from './answer.ts';

/** A list shows so many at first, and this many times more at each press. */
const FIRST_ROWS = 12;
const MORE_ROWS = 5;

interface FirstFewProps<Item> {
  readonly items: readonly Item[];
  readonly className: string;
  readonly children: (item: Item) => ReactNode;
}

export function FirstFew<Item>({ items, className, children }: FirstFewProps<Item>): ReactNode {
  const [shown, setShown] = useState(FIRST_ROWS);
  return (
    <ul className={className}>
      {items.slice(0, shown).map((item, i) => (
        <li key={i}>{children(item)}</li>
      ))}
      {items.length > shown && (
        <li className="explain-more">
          <Button variant="quiet" size="small" onClick={() => setShown(shown * MORE_ROWS)}>
            and {count(items.length - shown)} more
          </Button>
        </li>
      )}
    </ul>
  );
}

interface QuotedProps {
  readonly text: string;
  /** Null for a move. */
  readonly span: Span | null;
  /** What follows its place. */
  readonly remark?: string;
}

/** A piece of the model, which leads to its place in the editor. */
export function Quoted({ text, span, remark }: QuotedProps): ReactNode {
  const isOutdated = useAnswer((answer) => answer?.isOutdated);
  const isInFirstFile = useWorkspace(({ files }) => files[0].name === span?.file);
  const place = span && `${isInFirstFile ? '' : `${span.file}, `}line ${span.line}`;
  const content = (
    <>
      <code>{text}</code> <small>{[place ?? 'your move', remark].filter(Boolean).join(', ')}</small>
    </>
  );
  if (span === null || isOutdated) return <div className="explain-quoted">{content}</div>;
  return (
    <button type="button" className="explain-quoted" onClick={() => revealSpan(span)}>
      {content}
    </button>
  );
}

export function Members({ members }: { readonly members: readonly Member[] }): ReactNode {
  return (
    <FirstFew className="explain-list" items={groupByPlace(members)}>
      {(turns) => {
        const [{ text, span, name, bindings }] = turns;
        const which =
          turns.length > 1 ? 'with each of' : bindings.length > 0 && withBindings(bindings);
        const remark = [name !== null && `“${name}”`, which].filter(Boolean).join(', ');
        return (
          <>
            <Quoted text={text} span={span} remark={remark} />
            {turns.length > 1 && (
              <FirstFew className="explain-turns" items={turns}>
                {(turn) => <code>{turn.bindings.join(', ')}</code>}
              </FirstFew>
            )}
          </>
        );
      }}
    </FirstFew>
  );
}
