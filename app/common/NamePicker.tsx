import { type ReactNode, useId, useMemo, useState } from 'react';
import type { Var } from '../../solver-worker/api.ts';
import type { Wording } from '../narration/wording.ts';

const MAX_SUGGESTIONS = 50;

interface NamePickerProps<Value> {
  readonly label: string;
  readonly placeholder: string;
  readonly options: ReadonlyMap<string, Value>;
  readonly value: Value | null;
  /** Null while the text names no option. */
  readonly onChange: (value: Value | null) => void;
}

/** A text field with suggestions: a model may have too many names for a drop-down list. */
export function NamePicker<Value>(props: NamePickerProps<Value>): ReactNode {
  const { label, placeholder, options, value, onChange } = props;
  const listId = useId();
  const [typed, setTyped] = useState('');
  const names = useMemo(() => [...options.keys()], [options]);
  const firstNames = useMemo(
    () => new Map([...options].reverse().map(([name, option]) => [option, name])),
    [options],
  );
  const chosen =
    value === null ? undefined : options.get(typed) === value ? typed : firstNames.get(value);
  const hintOf = (name: string): string | undefined => {
    const first = firstNames.get(options.get(name) as Value);
    return first === name ? undefined : `${name}, the same as ${first}`;
  };
  const text = chosen ?? (options.has(typed) ? '' : typed);
  const suggestions = useMemo(() => {
    const wanted = chosen === undefined ? text.toLowerCase() : '';
    return names.filter((name) => name.toLowerCase().includes(wanted)).slice(0, MAX_SUGGESTIONS);
  }, [names, text, chosen]);

  return (
    <>
      <input
        className="field"
        type="search"
        aria-label={label}
        placeholder={placeholder}
        list={listId}
        spellCheck={false}
        value={text}
        onChange={(event) => {
          setTyped(event.target.value);
          onChange(options.get(event.target.value) ?? null);
        }}
      />
      <datalist id={listId}>
        {suggestions.map((name) => (
          <option key={name} value={name} label={hintOf(name)} />
        ))}
      </datalist>
    </>
  );
}

/** By label, the user's own first. A merged variable is there under each of its names. */
export function variableOptions({ model, folds }: Wording): Map<string, Var> {
  const { variables, aliases } = model;
  const withOrigin = (wanted: string): [string, Var][] =>
    variables.flatMap(({ label, origin }, x) =>
      origin === wanted && !folds.ownerOf(x) ? [[label, x]] : [],
    );
  const merged = aliases.flatMap(({ label, sameAs }): [string, Var][] =>
    sameAs === null ? [] : [[label, sameAs]],
  );
  return numbered([
    ...withOrigin('declared'),
    ...merged,
    ...['introduced', 'auxiliary'].flatMap(withOrigin),
  ]);
}

/** A folded call is one option. */
export function constraintOptions(say: Wording): Map<string, number> {
  const listed = [...say.model.constraints.keys()].filter((c) => say.folds.representative(c) === c);
  return numbered(listed.map((constraint) => [say.constraint(constraint), constraint]));
}

/** One piece of source can give several items of the same label. */
function numbered(items: readonly (readonly [string, number])[]): Map<string, number> {
  const uses = new Map<string, number>();
  const options = new Map<string, number>();
  for (const [label, item] of items) {
    const use = (uses.get(label) ?? 0) + 1;
    uses.set(label, use);
    options.set(use === 1 ? label : `${label} (${use})`, item);
  }
  return options;
}
