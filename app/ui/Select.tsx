import type { ReactNode } from 'react';
import './controls.css';

interface SelectProps<Value extends string | number> {
  readonly label: string;
  readonly hideLabel?: boolean;
  readonly options: readonly { readonly value: Value; readonly label: string }[];
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export function Select<Value extends string | number>({
  label,
  hideLabel = false,
  options,
  value,
  onChange,
}: SelectProps<Value>): ReactNode {
  return (
    <label className="labelled">
      {!hideLabel && <span className="muted">{label}</span>}
      <select
        className="field"
        aria-label={label}
        value={value}
        onChange={(event) => onChange(options[event.target.selectedIndex].value)}
      >
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
    </label>
  );
}
