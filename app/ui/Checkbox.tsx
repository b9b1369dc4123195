import type { ComponentProps, ReactNode } from 'react';
import './controls.css';

interface CheckboxProps extends Omit<ComponentProps<'label'>, 'onChange'> {
  readonly checked: boolean;
  readonly disabled?: boolean;
  readonly onChange: (checked: boolean) => void;
}

export function Checkbox({
  checked,
  disabled,
  onChange,
  children,
  ...rest
}: CheckboxProps): ReactNode {
  return (
    <label className="labelled" {...rest}>
      <input
        type="checkbox"
        checked={checked}
        disabled={disabled}
        onChange={(event) => onChange(event.target.checked)}
      />
      {children}
    </label>
  );
}
