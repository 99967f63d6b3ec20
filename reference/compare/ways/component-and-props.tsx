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

/** `name` is null while the dialog is closed. */
type DialogProps = Omit<RenameDialogProps, "name"> & { name: string | null };

function Dialog({ name, ...props }: DialogProps): ReactNode {
  return name !== null && <RenameDialog name={name} {...props} />;
}

interface Rename {
  open: (name: string) => void;
  Dialog: typeof Dialog;
  props: DialogProps;
}

function useRename(onRename: (name: string) => void): Rename {
  const [name, setName] = useState<string | null>(null);

  function rename(next: string): void {
    onRename(next);
    setName(null);
  }

  return {
    open: setName,
    Dialog,
    props: { name, onRename: rename, onCancel: () => setName(null) },
  };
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
