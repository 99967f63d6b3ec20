import { useReducer, useState, type Dispatch, type FormEvent, type ReactNode } from "react";

type State = { isOpen: boolean; text: string };
type Action = { type: "open" | "type"; text: string } | { type: "close" };

function reduce(state: State, action: Action): State {
  if (action.type === "close") return { ...state, isOpen: false };
  return { isOpen: true, text: action.text };
}

/** A caller can pass `stateReducer`, which sees each change before it applies, and can replace it. */
function useRename(
  stateReducer: (proposed: State, action: Action) => State = (proposed) => proposed,
): [State, Dispatch<Action>] {
  return useReducer((state: State, action: Action) => stateReducer(reduce(state, action), action), {
    isOpen: false,
    text: "",
  });
}

// The caller

export default function File(): ReactNode {
  const [name, setName] = useState("report.pdf");
  const [{ isOpen, text }, dispatch] = useRename();

  function submit(event: FormEvent): void {
    event.preventDefault();
    setName(text);
    dispatch({ type: "close" });
  }

  return (
    <>
      <button onClick={() => dispatch({ type: "open", text: name })}>{`Rename ${name}`}</button>
      {isOpen && (
        <dialog open aria-label="Rename">
          <form onSubmit={submit}>
            <input
              aria-label="Name"
              value={text}
              onChange={(event) => dispatch({ type: "type", text: event.target.value })}
            />
            <button>Save</button>
            <button type="button" onClick={() => dispatch({ type: "close" })}>
              Cancel
            </button>
          </form>
        </dialog>
      )}
    </>
  );
}
