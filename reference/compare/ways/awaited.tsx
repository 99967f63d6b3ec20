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
  /** Resolves with the new name, or with null if the user cancels. */
  askName: (name: string) => Promise<string | null>;
  dialog: ReactNode;
}

function useRename(): Rename {
  const [request, setRequest] = useState<{
    name: string;
    resolve: (name: string | null) => void;
  }>();

  function askName(name: string): Promise<string | null> {
    // An earlier question that is still open counts as canceled.
    request?.resolve(null);
    return new Promise((resolve) => setRequest({ name, resolve }));
  }

  function answer(name: string | null): void {
    request?.resolve(name);
    setRequest(undefined);
  }

  const dialog = request && (
    <RenameDialog name={request.name} onRename={answer} onCancel={() => answer(null)} />
  );
  return { askName, dialog };
}

// The caller

export default function File(): ReactNode {
  const [name, setName] = useState("report.pdf");
  const { askName, dialog } = useRename();

  async function rename(): Promise<void> {
    const next = await askName(name);
    if (next !== null) setName(next);
  }

  return (
    <>
      <button onClick={rename}>{`Rename ${name}`}</button>
      {dialog}
    </>
  );
}
