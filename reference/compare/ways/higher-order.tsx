import { useState, type ComponentType, type FormEvent, type ReactNode } from "react";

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

interface RenameProps {
  openRename: (name: string, onRename: (name: string) => void) => void;
}

export function withRename(Component: ComponentType<RenameProps>): () => ReactNode {
  return function WithRename() {
    const [request, setRequest] = useState<Omit<RenameDialogProps, "onCancel"> | null>(null);

    function rename(next: string): void {
      request?.onRename(next);
      setRequest(null);
    }

    return (
      <>
        <Component openRename={(name, onRename) => setRequest({ name, onRename })} />
        {request && (
          <RenameDialog name={request.name} onRename={rename} onCancel={() => setRequest(null)} />
        )}
      </>
    );
  };
}

// The caller

export function File({ openRename }: RenameProps): ReactNode {
  const [name, setName] = useState("report.pdf");
  return <button onClick={() => openRename(name, setName)}>{`Rename ${name}`}</button>;
}

export default withRename(File);
