import type { ComponentChildren, VNode } from 'preact';

interface FormProps {
  class?: string;
  children: ComponentChildren;
  /** Given a reader of the named fields. */
  onSubmit(field: (name: string) => string, form: HTMLFormElement): void;
}

const IME_KEY_CODE = 229;

/** The Enter that confirms an IME conversion must not also send the form. */
function ignoreImeEnter(event: KeyboardEvent): void {
  if (event.key === 'Enter' && (event.isComposing || event.keyCode === IME_KEY_CODE)) event.preventDefault();
}

export function Form({ class: className, children, onSubmit }: FormProps): VNode {
  return (
    <form
      class={className}
      onKeyDown={ignoreImeEnter}
      onSubmit={(event) => {
        event.preventDefault();
        const data = new FormData(event.currentTarget);
        onSubmit((name) => String(data.get(name) ?? '').trim(), event.currentTarget);
      }}
    >
      {children}
    </form>
  );
}
