import type { FormEvent, ReactNode } from "react";

export interface ModalOptions {
  title: string;
  onSubmit: () => void;
}

export interface DialogProps extends ModalOptions {
  isOpen: boolean;
  onClose: () => void;
  children?: ReactNode;
}

/** Stands in for your app's dialog. It stays in its place on the page. */
export function Dialog({ title, onSubmit, isOpen, onClose, children }: DialogProps): ReactNode {
  function submit(event: FormEvent): void {
    event.preventDefault();
    onSubmit();
    onClose();
  }

  if (!isOpen) return null;
  return (
    <dialog open aria-label={title}>
      <form onSubmit={submit}>
        {children}
        <button>Save</button>
        <button type="button" onClick={onClose}>
          Cancel
        </button>
      </form>
    </dialog>
  );
}
