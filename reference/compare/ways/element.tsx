import { useState, type FormEvent, type ReactNode } from "react";

interface Rename {
  open: (name: string) => void;
  dialog: ReactNode;
}

function useRename(onRename: (name: string) => void): Rename {
  // The text that is being typed, or null while the dialog is closed.
  const [text, setText] = useState<string | null>(null);

  function submit(event: FormEvent): void {
    event.preventDefault();
    onRename(text!);
    setText(null);
  }

  const dialog = text !== null && (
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
  return { open: setText, dialog };
}

// The caller

export default function File(): ReactNode {
  const [name, setName] = useState("report.pdf");
  const { open, dialog } = useRename(setName);
  return (
    <>
      <button onClick={() => open(name)}>{`Rename ${name}`}</button>
      {dialog}
    </>
  );
}
