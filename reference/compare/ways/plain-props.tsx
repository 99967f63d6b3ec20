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

// The caller

export default function File(): ReactNode {
  const [name, setName] = useState("report.pdf");
  const [isOpen, setIsOpen] = useState(false);

  function rename(next: string): void {
    setName(next);
    setIsOpen(false);
  }

  return (
    <>
      <button onClick={() => setIsOpen(true)}>{`Rename ${name}`}</button>
      {isOpen && <RenameDialog name={name} onRename={rename} onCancel={() => setIsOpen(false)} />}
    </>
  );
}
