import {
  ArrowLeftToLine,
  ArrowRightToLine,
  CircleHelp,
  Diamond,
  Equal,
  ListFilter,
  type LucideIcon,
  X,
} from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import {
  type Breakpoint,
  type Range,
  rangesContain,
  rangesSize,
  type Relation,
  valuesOf,
} from '../../../solver-worker/api.ts';
import { explain } from '../../common/explaining.ts';
import { conditionOn } from '../../narration/conditions.ts';
import type { Wording } from '../../narration/wording.ts';
import { setFilter } from '../../run/actions.ts';
import { openSideTab } from '../../ui/layout.ts';
import { Select } from '../../ui/Select.tsx';
import { sameBreakpoint, toggleBreakpoint, useWorkspace } from '../../workspace/store.ts';
import { hull } from '../domains/plan.ts';
import { askOnStage, closePick, moveOnStage, type Pick } from './pick.ts';

interface ChoiceProps {
  readonly icon: LucideIcon;
  readonly disabled?: boolean;
  readonly onChoose: () => unknown;
  readonly children: ReactNode;
}

function Choice({ icon: Icon, disabled, onChoose, children }: ChoiceProps): ReactNode {
  return (
    <button
      type="button"
      className="menu-item"
      disabled={disabled}
      onClick={() => {
        closePick();
        onChoose();
      }}
    >
      <Icon aria-hidden />
      <span className="menu-text">{children}</span>
    </button>
  );
}

function BreakChoice({
  breakpoint,
  when,
}: {
  readonly breakpoint: Breakpoint;
  readonly when: string;
}): ReactNode {
  const isSet = useWorkspace(({ breakpoints }) =>
    breakpoints.some((other) => sameBreakpoint(other, breakpoint)),
  );
  return (
    <Choice icon={Diamond} onChoose={() => toggleBreakpoint(breakpoint)}>
      {isSet ? 'No longer break' : 'Break'} when {when}
    </Choice>
  );
}

function moveFocus(press: KeyboardEvent<HTMLElement>): void {
  const offset = { ArrowDown: 1, ArrowUp: -1 }[press.key];
  if (offset === undefined || !(press.target instanceof HTMLButtonElement)) return;
  press.preventDefault();
  const choices = [...press.currentTarget.querySelectorAll<HTMLButtonElement>('button:enabled')];
  choices.at((choices.indexOf(press.target) + offset) % choices.length)?.focus();
}

interface MoveChoicesProps {
  readonly pick: Pick;
  readonly say: Wording;
  readonly domain: readonly Range[];
  readonly isAnswer: boolean;
}

/** All that can be done to one value and to its variable. */
export function MoveChoices({ pick, say, domain, isAnswer }: MoveChoicesProps): ReactNode {
  const { variable: x } = pick;
  const { name, kind, origin, valueNames, domain: declared } = say.model.variables[x];
  // A move from the answer starts the search over, when any declared value may be left.
  const movable = isAnswer ? declared : domain;
  const [min, max] = hull(movable);
  const [text, setText] = useState(
    String(pick.value ?? (rangesSize(domain) > 1e9 && min < 0 && max > 0 ? 0 : domain[0][0])),
  );
  const value = /^-?\d+$/.test(text) ? Number(text) : NaN;
  const shown = Number.isNaN(value) ? '…' : say.value(x, value);
  const kept = rangesContain(movable, value);
  const isOpen = min < max;
  const move = (relation: Relation) => () => moveOnStage(x, relation, value);
  const wasRemoved = !rangesContain(domain, value) && rangesContain(declared, value);

  return (
    <div onKeyDown={moveFocus}>
      <p className="move-title">
        <code>
          {say.operand(x)} {rangesSize(domain) > 1 ? '∈' : '='} {say.domain(x, domain)}
        </code>
        {isAnswer && ' in the answer'}
      </p>
      {isAnswer && isOpen && <p className="move-note">A move starts the search over.</p>}
      {isOpen && pick.typed && (
        <div className="move-value">
          {kind === 'bool' || valueNames !== null ? (
            <Select
              label="Value"
              value={text}
              onChange={setText}
              options={valuesOf(declared).map((v) => ({
                value: String(v),
                label: say.value(x, v),
              }))}
            />
          ) : (
            <label className="labelled">
              <span className="muted">Value</span>
              <input
                className="field"
                type="number"
                min={min}
                max={max}
                value={text}
                onChange={(change) => setText(change.target.value)}
              />
            </label>
          )}
        </div>
      )}
      {isOpen && (
        <>
          <Choice icon={X} disabled={!kept} onChoose={move('!=')}>
            Remove {shown}
          </Choice>
          <Choice icon={Equal} disabled={!kept} onChoose={move('=')}>
            Fix to {shown}
          </Choice>
          {rangesSize(movable) > 3 && (
            <>
              <Choice
                icon={ArrowLeftToLine}
                disabled={!(min <= value && value < max)}
                onChoose={move('<=')}
              >
                At most {shown}
              </Choice>
              <Choice
                icon={ArrowRightToLine}
                disabled={!(min < value && value <= max)}
                onChoose={move('>=')}
              >
                At least {shown}
              </Choice>
            </>
          )}
          <div className="menu-separator" />
        </>
      )}
      {wasRemoved && (
        <Choice
          icon={CircleHelp}
          onChoose={() => askOnStage({ about: 'value', variable: x, value })}
        >
          Why is {shown} gone?
        </Choice>
      )}
      {!wasRemoved && rangesSize(domain) < rangesSize(declared) && (
        <Choice icon={CircleHelp} onChoose={() => askOnStage({ about: 'variable', variable: x })}>
          Why this {isAnswer ? 'value' : 'domain'}?
        </Choice>
      )}
      {origin !== 'auxiliary' && (wasRemoved || (kept && rangesSize(domain) > 1)) && (
        <Choice
          icon={CircleHelp}
          onChoose={() => explain({ whyNot: conditionOn(say.model.variables[x], '=', value) })}
        >
          Why not {shown}?
        </Choice>
      )}
      {rangesContain(declared, value) && (
        <BreakChoice breakpoint={{ kind: 'value', variable: name, value }} when={`${shown} goes`} />
      )}
      <BreakChoice breakpoint={{ kind: 'variable', variable: name }} when="it changes" />
      <Choice
        icon={ListFilter}
        onChoose={() => {
          setFilter({ variable: x });
          openSideTab('steps');
        }}
      >
        List its steps
      </Choice>
    </div>
  );
}
