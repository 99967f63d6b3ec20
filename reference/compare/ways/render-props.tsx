import { useState, type FormEvent, type ReactNode } from "react";

interface Rename {
  /** The text that is being typed, or null while the dialog is closed. */
  text: string | null;
  setText: (text: string | null) => void;
  submit: (event: FormEvent) => void;
}

interface RenamerProps {
  onRename: (name: string) => void;
  children: (rename: Rename) => ReactNode;
}

function Renamer({ onRename, children }: RenamerProps): ReactNode {
  const [text, setText] = useState<string | null>(null);

  function submit(event: FormEvent): void {
    event.preventDefault();
    onRename(text!);
    setText(null);
  }

  return children({ text, setText, submit });
}

// The caller

export default function File(): ReactNode {
  const [name, setName] = useState("report.pdf");
  return (
    <Renamer onRename={setName}>
      {({ text, setText, submit }) => (
        <>
          <button onClick={() => setText(name)}>{`Rename ${name}`}</button>
          {text !== null && (
            <dialog open aria-label="Rename">
              <form onSubmit={submit}>
                <input
                  aria-label="Name"
                  value={text}
                  onChange={(event) => setText(event.target.value)}
                />
                <button>Save</button>
                <button type="button" onClick={() => setText(null)}>
                  Cancel
                </button>
              </form>
            </dialog>
          )}
        </>
      )}
    </Renamer>
  );
}
