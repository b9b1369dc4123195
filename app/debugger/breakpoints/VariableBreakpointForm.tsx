import { type ReactNode, type SyntheticEvent, useMemo, useState } from 'react';
import {
  type Breakpoint,
  rangesContain,
  type Var,
  type VariableView,
} from '../../../solver-worker/api.ts';
import { NamePicker, variableOptions } from '../../common/NamePicker.tsx';
import type { Wording } from '../../narration/wording.ts';
import { Button } from '../../ui/Button.tsx';
import { sameBreakpoint, toggleBreakpoint, useWorkspace } from '../../workspace/store.ts';

/** Adds a breakpoint on any change to a variable, or on its losing one value. */
export function VariableBreakpointForm({ say }: { readonly say: Wording }): ReactNode {
  const options = useMemo(() => variableOptions(say), [say]);
  const [x, setX] = useState<Var | null>(null);
  const [valueText, setValueText] = useState('');
  const [problem, setProblem] = useState<string | null>(null);

  const add = (event: SyntheticEvent): void => {
    event.preventDefault();
    const variable = x === null ? undefined : say.model.variables.at(x);
    if (x === null || variable === undefined)
      return setProblem('Pick one of the model’s variables.');
    const text = valueText.trim();
    const value = readValue(text, variable);
    if (text !== '' && !rangesContain(variable.domain, value)) {
      return setProblem(`${variable.label} takes its values in ${say.domain(x, variable.domain)}.`);
    }
    const breakpoint: Breakpoint =
      text === ''
        ? { kind: 'variable', variable: variable.name }
        : { kind: 'value', variable: variable.name, value };
    const { breakpoints } = useWorkspace.getState();
    if (!breakpoints.some((other) => sameBreakpoint(other, breakpoint)))
      toggleBreakpoint(breakpoint);
    setX(null);
    setValueText('');
    setProblem(null);
  };

  return (
    <form className="debug-form" onSubmit={add}>
      <NamePicker
        label="Variable to break on"
        placeholder="A variable"
        options={options}
        value={x}
        onChange={setX}
      />
      <input
        className="field"
        aria-label="Value that it loses"
        placeholder="any value"
        value={valueText}
        onChange={(event) => setValueText(event.target.value)}
      />
      <Button type="submit">Add</Button>
      {problem !== null && <p role="alert">{problem}</p>}
    </form>
  );
}

/** NaN if the text is no value. */
function readValue(text: string, { kind, valueNames }: VariableView): number {
  if (kind === 'bool' && (text === 'true' || text === 'false')) return Number(text === 'true');
  if (valueNames?.includes(text)) return valueNames.indexOf(text) + 1;
  return /^-?\d+$/.test(text) ? Number(text) : NaN;
}
