import type { VNode } from 'preact';
import { useId } from 'preact/hooks';

interface SelectProps {
  name: string;
  label: string;
  options: [value: string, text: string][];
  chosen?: string;
}

export function Select({ name, label, options, chosen }: SelectProps): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id} class="soft">
        {label}
      </label>
      <select id={id} name={name}>
        {options.map(([value, text]) => (
          <option key={value} value={value} selected={value === chosen}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}
