import { useState, type FormEvent, type ReactNode } from "react";

interface RenameDialogProps {
  name: string;
  onRename: (name: string) => void;
  onCancel: () => void;
}

function RenameDialog({ name, onRename, onCancel }: RenameDialogProps): ReactNode {
  const [text, setText] = useState(name);

  function submit(event: FormEvent): void {
    event.preventDefault();
    onRename(text);
  }

  return (
    <dialog open aria-label="Rename">
      <form onSubmit={submit}>
        <input aria-label="Name" value={text} onChange={(event) => setText(event.target.value)} />
        <button>Save</button>
        <button type="button" onClick={onCancel}>
          Cancel
        </button>
      </form>
    </dialog>
  );
}

interface Rename {
  open: (name: string) => void;
  dialog: ReactNode;
}

function useRename(onRename: (name: string) => void): Rename {
  // The name that is being changed, or null while the dialog is closed.
  const [name, setName] = useState<string | null>(null);

  function rename(next: string): void {
    onRename(next);
    setName(null);
  }

  const dialog = name !== null && (
    <RenameDialog name={name} onRename={rename} onCancel={() => setName(null)} />
  );
  return { open: setName, dialog };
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
