import { useState, type FormEvent, type ReactNode } from "react";

// WRONG: this file shows a bug. Do not copy it.

interface Rename {
  open: (name: string) => void;
  Dialog: () => ReactNode;
}

function useRename(onRename: (name: string) => void): Rename {
  // The text that is being typed, or null while the dialog is closed.
  const [text, setText] = useState<string | null>(null);

  function submit(event: FormEvent): void {
    event.preventDefault();
    onRename(text!);
    setText(null);
  }

  // This is a new component on each render, so React remounts everything in it.
  function Dialog(): ReactNode {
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

  return { open: setText, Dialog };
}

// The caller

export default function File(): ReactNode {
  const [name, setName] = useState("report.pdf");
  const { open, Dialog } = useRename(setName);
  return (
    <>
      <button onClick={() => open(name)}>{`Rename ${name}`}</button>
      <Dialog />
    </>
  );
}
