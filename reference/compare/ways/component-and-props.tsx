import { useState, type FormEvent, type ReactNode } from "react";

interface DialogProps {
  /** The text that is being typed, or null while the dialog is closed. */
  text: string | null;
  setText: (text: string | null) => void;
  onRename: (name: string) => void;
}

function RenameDialog({ text, setText, onRename }: DialogProps): ReactNode {
  function submit(event: FormEvent): void {
    event.preventDefault();
    onRename(text!);
    setText(null);
  }

  if (text === null) return null;
  return (
    <dialog open aria-label="Rename">
      <form onSubmit={submit}>
        <input aria-label="Name" value={text} onChange={(event) => setText(event.target.value)} />
        <button>Save</button>
        <button type="button" onClick={() => setText(null)}>
          Cancel
        </button>
      </form>
    </dialog>
  );
}

interface Rename {
  open: (name: string) => void;
  Dialog: typeof RenameDialog;
  props: DialogProps;
}

function useRename(onRename: (name: string) => void): Rename {
  const [text, setText] = useState<string | null>(null);
  return { open: setText, Dialog: RenameDialog, props: { text, setText, onRename } };
}

// The caller

export default function File(): ReactNode {
  const [name, setName] = useState("report.pdf");
  const { open, Dialog, props } = useRename(setName);
  return (
    <>
      <button onClick={() => open(name)}>{`Rename ${name}`}</button>
      <Dialog {...props} />
    </>
  );
}
