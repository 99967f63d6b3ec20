import { useState, type ComponentType, type FormEvent, type ReactNode } from "react";

interface RenameProps {
  openRename: (name: string, onRename: (name: string) => void) => void;
}

function withRename(Component: ComponentType<RenameProps>): () => ReactNode {
  return function WithRename() {
    const [text, setText] = useState("");
    const [request, setRequest] = useState<{ onRename: (name: string) => void } | null>(null);

    function openRename(name: string, onRename: (name: string) => void): void {
      setText(name);
      setRequest({ onRename });
    }

    function submit(event: FormEvent): void {
      event.preventDefault();
      request?.onRename(text);
      setRequest(null);
    }

    return (
      <>
        <Component openRename={openRename} />
        {request && (
          <dialog open aria-label="Rename">
            <form onSubmit={submit}>
              <input
                aria-label="Name"
                value={text}
                onChange={(event) => setText(event.target.value)}
              />
              <button>Save</button>
              <button type="button" onClick={() => setRequest(null)}>
                Cancel
              </button>
            </form>
          </dialog>
        )}
      </>
    );
  };
}

// The caller

function File({ openRename }: RenameProps): ReactNode {
  const [name, setName] = useState("report.pdf");
  return <button onClick={() => openRename(name, setName)}>{`Rename ${name}`}</button>;
}

export default withRename(File);
