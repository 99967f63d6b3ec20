import { useState, useSyncExternalStore, type FormEvent, type ReactNode } from "react";

interface Rename {
  open: (name: string) => void;
  Dialog: (props: { onRename: (name: string) => void }) => ReactNode;
}

/** The component closes over a store, which never changes, and not over state, which does. */
function createRename(): Rename {
  const listeners = new Set<() => void>();
  let current: string | null = null;
  const getText = (): string | null => current;

  function setText(next: string | null): void {
    current = next;
    listeners.forEach((listener) => listener());
  }

  function subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  function Dialog({ onRename }: { onRename: (name: string) => void }): ReactNode {
    const text = useSyncExternalStore(subscribe, getText, getText);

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

  return { open: setText, Dialog };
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
