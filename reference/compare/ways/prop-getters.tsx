import { useState, type ComponentProps, type ReactNode } from "react";

interface Rename {
  isOpen: boolean;
  open: (name: string) => void;
  close: () => void;
  getFormProps: (own?: ComponentProps<"form">) => ComponentProps<"form">;
  getInputProps: (own?: ComponentProps<"input">) => ComponentProps<"input">;
}

function useRename(onRename: (name: string) => void): Rename {
  // The text that is being typed, or null while the dialog is closed.
  const [text, setText] = useState<string | null>(null);
  return {
    isOpen: text !== null,
    open: setText,
    close: () => setText(null),
    getFormProps: (own) => ({
      ...own,
      onSubmit(event) {
        own?.onSubmit?.(event);
        event.preventDefault();
        onRename(text!);
        setText(null);
      },
    }),
    getInputProps: (own) => ({
      ...own,
      value: text ?? "",
      onChange(event) {
        own?.onChange?.(event);
        setText(event.target.value);
      },
    }),
  };
}

// The caller

export default function File(): ReactNode {
  const [name, setName] = useState("report.pdf");
  const { isOpen, open, close, getFormProps, getInputProps } = useRename(setName);
  return (
    <>
      <button onClick={() => open(name)}>{`Rename ${name}`}</button>
      {isOpen && (
        <dialog open aria-label="Rename">
          <form {...getFormProps()}>
            <input {...getInputProps({ "aria-label": "Name" })} />
            <button>Save</button>
            <button type="button" onClick={close}>
              Cancel
            </button>
          </form>
        </dialog>
      )}
    </>
  );
}
