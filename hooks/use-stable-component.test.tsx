import { act, fireEvent, render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import fc from "fast-check";
import {
  Activity,
  createContext,
  memo,
  startTransition,
  Suspense,
  use,
  useEffect,
  useRef,
  useState,
} from "react";
import { renderToString } from "react-dom/server";
import { expect, it } from "vitest";
import { useStableComponent } from "./use-stable-component";

/** Keeps the record that it mounted with, as a form with its own state does. */
function Form({ record }) {
  const [mountedWith] = useState(record);
  return <output>{`${mountedWith}, now ${record}`}</output>;
}
const shown = () => screen.queryAllByRole("status").map(({ textContent }) => textContent);

const useModal = (content) => ({ Modal: useStableComponent(content) });

function Editor({ record, resetKey, place = (Modal) => <Modal /> }) {
  return place(useStableComponent(() => <Form record={record} />, { resetKey }));
}

it("shows the newest values in the same content, until resetKey changes", () => {
  const { rerender } = render(<Editor record="a" resetKey={NaN} />);
  rerender(<Editor record="b" resetKey={NaN} />);
  expect(shown()).toEqual(["a, now b"]);
  rerender(<Editor record="c" resetKey={{}} />);
  expect(shown()).toEqual(["c, now c"]);
});

it("mounts with the values of the render that mounts it, by a key or a condition", () => {
  const step = fc.record({
    record: fc.nat(3),
    key: fc.nat(1),
    isShown: fc.boolean(),
    resetKey: fc.nat(1),
  });
  fc.assert(
    fc.property(fc.array(step, { minLength: 1 }), (steps) => {
      const { rerender, unmount } = render(null);
      let mounted;
      for (const each of steps) {
        const { record, key, isShown, resetKey } = each;
        rerender(
          <Editor
            record={record}
            resetKey={resetKey}
            place={(Modal) => isShown && <Modal key={key} />}
          />,
        );
        const isKept = mounted?.key === key && mounted.resetKey === resetKey;
        mounted = isShown ? (isKept ? mounted : each) : undefined;
        expect(shown()).toEqual(mounted ? [`${mounted.record}, now ${record}`] : []);
      }
      unmount();
    }),
    { numRuns: 50 },
  );
});

it("never pairs one render's props with another's values", () => {
  const pairs = new Set();
  function Page({ count }) {
    const { Modal } = useModal((props) => void pairs.add(`${props.count} ${count}`));
    return <Modal count={count} />;
  }
  const { rerender } = render(<Page count={1} />);
  rerender(<Page count={2} />);
  expect([...pairs]).toEqual(["1 1", "2 2"]);
});

it("mounts with state that its first render has corrected", () => {
  function Page() {
    const [record, setRecord] = useState("draft");
    if (record === "draft") setRecord("final");
    const { Modal } = useModal(() => <Form record={record} />);
    return <Modal />;
  }
  render(<Page />);
  expect(shown()).toEqual(["final, now final"]);
});

it("updates two instances behind memo and context, each with hooks of its own", async () => {
  const ModalContext = createContext(null);
  const Below = memo(function Below() {
    const { Modal } = use(ModalContext);
    return [<Modal key="first" />, <Modal key="second" />];
  });
  function Page({ label }) {
    const modal = useModal(function Counter() {
      const [count, setCount] = useState(0);
      return <output onClick={() => setCount(count + 1)}>{`${label} ${count}`}</output>;
    });
    return (
      <ModalContext value={modal}>
        <Below />
      </ModalContext>
    );
  }
  const { rerender } = render(<Page label="old" />);
  await userEvent.click(screen.getAllByRole("status")[0]);
  rerender(<Page label="new" />);
  expect(shown()).toEqual(["new 1", "new 0"]);
});

it("keeps focus and the caret in an input that the hook's caller controls", async () => {
  function Page() {
    const [text, setText] = useState("ad");
    const { Modal: Field } = useModal(() => (
      <input value={text} onChange={(event) => setText(event.target.value)} />
    ));
    return <Field />;
  }
  render(<Page />);
  const input = screen.getByRole("textbox");
  await userEvent.type(input, "bc", { initialSelectionStart: 1 });
  expect([input.value, input.selectionStart, document.activeElement]).toEqual(["abcd", 3, input]);
});

it("is in the server's HTML, and hydrates it even in a boundary that comes later", () => {
  const place = (Modal) => (
    <Suspense>
      <Modal />
    </Suspense>
  );
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = renderToString(<Editor record="a" place={place} />);
  const output = screen.getByText("a, now a");
  const { rerender } = render(<Editor record="a" place={place} />, { container, hydrate: true });
  rerender(<Editor record="b" place={place} />);
  expect(screen.getByText("a, now b")).toBe(output);
});

it("shows nothing of a transition until that commits", async () => {
  let finish;
  const loading = new Promise((resolve) => (finish = resolve));
  const Loader = ({ record }) => (record === "b" ? use(loading) : null);
  function Later({ Modal }) {
    const [isShown, setIsShown] = useState(false);
    return isShown ? <Modal /> : <button onClick={() => setIsShown(true)}>Show</button>;
  }
  function Page() {
    const [record, setRecord] = useState("a");
    const Modal = useStableComponent(() => <Form record={record} />);
    return (
      <Suspense>
        <button onClick={() => startTransition(() => setRecord("b"))}>Load</button>
        <Later Modal={Modal} />
        <Loader record={record} />
      </Suspense>
    );
  }
  render(<Page />);
  for (const name of ["Load", "Show"])
    await act(async () => fireEvent.click(screen.getByText(name)));
  expect(shown()).toEqual(["a, now a"]);
  await act(async () => finish(null));
  expect(shown()).toEqual(["a, now b"]);
});

it("drops a child in the commit in which its context becomes null", () => {
  const Person = createContext(null);
  const Name = () => <output>{use(Person).name}</output>;
  function Page({ person }) {
    const { Modal } = useModal(({ children }) => children);
    return (
      <Person value={person}>
        <Modal>{person && <Name />}</Modal>
      </Person>
    );
  }
  const { rerender } = render(<Page person={{ name: "Ana" }} />);
  rerender(<Page person={null} />);
  expect(shown()).toEqual([]);
});

it("has set the ref of a field that the caller's effect focuses", () => {
  function Page({ isOpen }) {
    const field = useRef(null);
    const { Modal } = useModal(() => isOpen && <input ref={field} />);
    useEffect(() => field.current?.focus(), [isOpen]);
    return <Modal />;
  }
  const { rerender } = render(<Page isOpen={false} />);
  rerender(<Page isOpen />);
  expect(screen.getByRole("textbox")).toHaveFocus();
});

it("stays closed behind a memo, if it was closed while its page was hidden", async () => {
  let mounts = 0;
  function Tracked() {
    useEffect(() => void mounts++, []);
  }
  const Below = memo(function Below({ Modal }) {
    return <Modal />;
  });
  const Caller = ({ isOpen }) => <Below {...useModal(() => isOpen && <Tracked />)} />;
  const page = (mode, isOpen) => (
    <Activity mode={mode}>
      <Caller isOpen={isOpen} />
    </Activity>
  );
  const { rerender } = render(page("visible", true));
  mounts = 0;
  for (const next of [page("hidden", true), page("hidden", false), page("visible", false)])
    await act(async () => rerender(next));
  expect(mounts).toBe(0);
});
