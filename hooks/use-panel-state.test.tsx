import { act, render, renderHook, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import fc from "fast-check";
import { Activity, startTransition, useEffect } from "react";
import { renderToString } from "react-dom/server";
import { expect, it, vi } from "vitest";
import { usePanelState } from "./use-panel-state";

function setUp(initialProps = {}) {
  const view = renderHook(usePanelState, { initialProps });
  function open(data) {
    let answer;
    act(() => void (answer = view.result.current.openWith(data)));
    return answer;
  }
  const setOpen = (open) => act(() => view.result.current.dialogProps.onOpenChange(open));
  return { ...view, open, setOpen };
}

it("hands data in and a result out, and keeps the data after closing", async () => {
  const { result, open } = setUp();
  const answer = open("Ana");
  expect(result.current).toMatchObject({ isOpen: true, data: "Ana", dialogProps: { open: true } });
  act(() => result.current.closeWith(0));
  expect(await answer).toBe(0);
  expect(result.current).toMatchObject({
    isOpen: false,
    data: "Ana",
    dialogProps: { open: false },
  });
});

it("opens from a library's trigger with no data and a new key, and only once", () => {
  const { result, open, setOpen } = setUp();
  open("Ana");
  setOpen(false);
  setOpen(true);
  setOpen(true);
  expect(result.current).toMatchObject({ isOpen: true, data: undefined, contentKey: 2 });
});

it("settles a promise that is dismissed, replaced, unmounted or made too late", async () => {
  const { open, setOpen, unmount } = setUp();
  const answers = [open("a")];
  setOpen(false);
  answers.push(open("b"), open("c"));
  unmount();
  answers.push(open("d"));
  expect(await Promise.all(answers)).toEqual(Array(4).fill(undefined));
});

it("calls the newest onClose, once for each close", () => {
  const [stale, onClose] = [vi.fn(), vi.fn()];
  const { result, rerender } = setUp({ startOpen: true, onClose: stale });
  const { closePanel, dismiss } = result.current;
  rerender({ onClose });
  act(() => [closePanel, dismiss, closePanel].forEach((call) => call()));
  expect([stale.mock.calls, onClose.mock.calls]).toEqual([[], [[]]]);
});

it("calls canClose for a dismissal, but not for closePanel", () => {
  const canClose = vi.fn(() => false);
  const { result, setOpen } = setUp({ startOpen: true, canClose });
  setOpen(false);
  act(result.current.dismiss);
  expect(result.current.isOpen).toBe(true);
  act(result.current.closePanel);
  expect([result.current.isOpen, canClose.mock.calls.length]).toEqual([false, 2]);
});

it("asks one question at a time, and withdraws it when it opens again", async () => {
  const asked = [];
  const canClose = ({ signal }) => new Promise((resolve) => asked.push({ signal, resolve }));
  const { result, open, setOpen } = setUp({ startOpen: true, canClose });
  setOpen(false);
  setOpen(false);
  open("newer");
  expect(asked.map(({ signal }) => signal.aborted)).toEqual([true]);
  await act(async () => asked[0].resolve(true));
  expect(result.current.isOpen).toBe(true);

  setOpen(false);
  await act(async () => asked[1].resolve(true));
  expect(result.current.isOpen).toBe(false);
});

it("withdraws its question on unmount", () => {
  const canClose = vi.fn(() => new Promise(() => {}));
  const { setOpen, unmount } = setUp({ startOpen: true, canClose });
  setOpen(false);
  unmount();
  expect(canClose.mock.calls[0][0].signal.aborted).toBe(true);
});

it.each([
  ["a form action", (run) => ({ formAction: run })],
  ["a transition", (run) => ({ type: "button", onClick: () => startTransition(run) })],
])("opens while %s awaits it", async (_, getProps) => {
  const onResult = vi.fn();
  function Page() {
    const { isOpen, openWith, closeWith } = usePanelState();
    return (
      <form>
        <button {...getProps(async () => onResult(await openWith()))}>Open</button>
        {isOpen && <input type="button" value="Done" onClick={() => closeWith("saved")} />}
      </form>
    );
  }
  render(<Page />);
  await userEvent.click(screen.getByText("Open"));
  await userEvent.click(screen.getByText("Done"));
  expect(onResult.mock.calls).toEqual([["saved"]]);
});

it("shows a change that was made while a router hid its page", async () => {
  const seen = {};
  function Page() {
    const { isOpen, closePanel } = usePanelState({ startOpen: true });
    useEffect(() => void Object.assign(seen, { closePanel }));
    return <p>{String(isOpen)}</p>;
  }
  const page = <Page />;
  const show = (mode) => <Activity mode={mode}>{page}</Activity>;
  const { container, rerender } = render(show("visible"));
  rerender(show("hidden"));
  await act(async () => seen.closePanel());
  rerender(show("visible"));
  expect(container).toHaveTextContent("false");
});

it("renders on the server", () => {
  const Page = () => String(usePanelState({ startOpen: true }).dialogProps.open);
  expect(renderToString(<Page />)).toBe("true");
});

it("lets a late finish end only the opening that it came from, in any order", async () => {
  const step = fc.oneof(fc.constantFrom("open", "close", "save"), fc.nat());
  const property = fc.asyncProperty(
    fc.array(step, { size: "+1", maxLength: 20 }),
    async (steps) => {
      const { result, open, unmount } = setUp();
      const openings = [];
      const saves = [];
      let showing;
      for (const each of steps) {
        if (each === "open") openings.push((showing = { answer: open("record") }));
        if (each === "close") act(() => result.current.closePanel());
        if (each === "close") showing = undefined;
        if (each === "save") saves.push({ from: showing, finish: result.current.finish });
        if (typeof each === "number" && saves.length > 0) {
          const [{ from, finish }] = saves.splice(each % saves.length, 1);
          act(() => finish(each));
          if (from && from === showing) [from.expected, showing] = [each, undefined];
        }
        expect(result.current.isOpen).toBe(showing !== undefined);
      }
      unmount();
      for (const { answer, expected } of openings) expect(await answer).toBe(expected);
    },
  );
  await fc.assert(property, { numRuns: 60 });
});
