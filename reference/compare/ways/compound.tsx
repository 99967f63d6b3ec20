import { createContext, use, useState, type FormEvent, type ReactNode } from "react";

interface Shared {
  name: string;
  onRename: (name: string) => void;
  text: string | null;
  setText: (text: string | null) => void;
}

const RenameContext = createContext<Shared | null>(null);

type RootProps = Pick<Shared, "name" | "onRename"> & { children: ReactNode };

function Root({ children, ...props }: RootProps): ReactNode {
  // The text that is being typed, or null while the dialog is closed.
  const [text, setText] = useState<string | null>(null);
  return <RenameContext value={{ ...props, text, setText }}>{children}</RenameContext>;
}

function Trigger({ children }: { children: ReactNode }): ReactNode {
  const { name, setText } = use(RenameContext)!;
  return <button onClick={() => setText(name)}>{children}</button>;
}

function Dialog(): ReactNode {
  const { onRename, text, setText } = use(RenameContext)!;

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
