import { createContext, use, useState, type FormEvent, type ReactNode } from "react";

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

interface Shared extends Omit<RenameDialogProps, "onCancel"> {
  isOpen: boolean;
  setIsOpen: (isOpen: boolean) => void;
}

const RenameContext = createContext<Shared | null>(null);

type RootProps = Pick<Shared, "name" | "onRename"> & { children: ReactNode };

function Root({ children, ...props }: RootProps): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  return <RenameContext value={{ ...props, isOpen, setIsOpen }}>{children}</RenameContext>;
}

function Trigger({ children }: { children: ReactNode }): ReactNode {
  const { setIsOpen } = use(RenameContext)!;
  return <button onClick={() => setIsOpen(true)}>{children}</button>;
}

function Dialog(): ReactNode {
  const { name, onRename, isOpen, setIsOpen } = use(RenameContext)!;

  function rename(next: string): void {
    onRename(next);
    setIsOpen(false);
  }

  return isOpen && <RenameDialog name={name} onRename={rename} onCancel={() => setIsOpen(false)} />;
}

const Rename = { Root, Trigger, Dialog };

// The caller

export default function File(): ReactNode {
  const [name, setName] = useState("report.pdf");
  return (
    <Rename.Root name={name} onRename={setName}>
      <Rename.Trigger>{`Rename ${name}`}</Rename.Trigger>
      <Rename.Dialog />
    </Rename.Root>
  );
}
