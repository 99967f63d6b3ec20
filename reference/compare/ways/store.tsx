import { useState, useSyncExternalStore, type FormEvent, type ReactNode } from "react";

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
  Dialog: (props: { onRename: (name: string) => void }) => ReactNode;
}

/** The component closes over a store, which never changes, and not over state, which does. */
function createRename(): Rename {
  const listeners = new Set<() => void>();
  // The name that is being changed, or null while the dialog is closed.
  let current: string | null = null;
  const getName = (): string | null => current;

  function setName(next: string | null): void {
    current = next;
    listeners.forEach((listener) => listener());
  }

  function subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  function Dialog({ onRename }: { onRename: (name: string) => void }): ReactNode {
    const name = useSyncExternalStore(subscribe, getName, getName);

    function rename(next: string): void {
      onRename(next);
      setName(null);
    }

    return (
      name !== null && <RenameDialog name={name} onRename={rename} onCancel={() => setName(null)} />
    );
  }

  return { open: setName, Dialog };
}

function useRename(): Rename {
  const [rename] = useState(createRename);
  return rename;
}

// The caller

export default function File(): ReactNode {
  const [name, setName] = useState("report.pdf");
  const { open, Dialog } = useRename();
  return (
    <>
      <button onClick={() => open(name)}>{`Rename ${name}`}</button>
      <Dialog onRename={setName} />
    </>
  );
}
