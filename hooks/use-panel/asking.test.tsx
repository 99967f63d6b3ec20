import { act, fireEvent, render, renderHook, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { createRef, useImperativeHandle } from "react";
import { describe, expect, it, vi } from "vitest";
import { usePanel } from ".";

function Editor({ ref, url, ...options }) {
  const panel = usePanel(options);
  useImperativeHandle(ref, () => panel);
  return (
    <panel.Panel {...panel.panelProps} title="Edit" url={url}>
      <input defaultValue={panel.data} />
    </panel.Panel>
  );
}

function setUp(props) {
  const ref = createRef();
  const view = render(<Editor ref={ref} {...props} />);
  const { openWith, closeWith, closePanel, openPanel } = ref.current;
  const calls = Object.entries({ openWith, closeWith, closePanel, openPanel }).map(
    ([name, call]) => [
      name,
      (value) => {
        let result;
        act(() => void (result = call(value)));
        return result;
      },
    ],
  );
  return { ...view, ...Object.fromEntries(calls), ref };
}
const isOpen = () => screen.queryByRole("dialog") !== null;
const escape = () => fireEvent.keyDown(document.activeElement, { key: "Escape" });

it("hands data in, and a result out", async () => {
  const { openWith, closeWith, ref } = setUp();
  const answer = openWith("Ana");
  expect(screen.getByRole("textbox")).toHaveValue("Ana");
  closeWith(0);
  expect([await answer, ref.current.data, isOpen()]).toEqual([0, undefined, false]);
});

it("settles a promise that is dismissed, replaced or unmounted, and starts each afresh", async () => {
  const { openWith, openPanel, closePanel, unmount } = setUp();
  const answers = [openWith("a")];
  escape();
  answers.push(openWith("b"));
  closePanel("an event");
  answers.push(openWith("c"), openWith("d"));
  openPanel("an event");
  expect(screen.getByRole("textbox")).toHaveValue("d");
  unmount();
  answers.push(openWith("e"));
  expect(await Promise.all(answers)).toEqual(Array(5).fill(undefined));
});

it("asks canClose for the user's dismissals only", async () => {
  const canClose = vi.fn(() => false);
  const { openPanel, closePanel } = setUp({ canClose });
  openPanel();
  escape();
  await userEvent.click(screen.getByRole("button", { name: "Close" }));
  await userEvent.click(document.querySelector("[data-slot=modal-backdrop]"));
  expect([isOpen(), canClose.mock.calls.length]).toEqual([true, 3]);
  closePanel();
  expect([isOpen(), canClose.mock.calls.length]).toEqual([false, 3]);
});

it("asks once at a time, and a late answer does not close a newer opening", async () => {
  const replies = [];
  const { openWith } = setUp({ canClose: () => new Promise((resolve) => replies.push(resolve)) });
  openWith("a");
  escape();
  escape();
  openWith("b");
  await act(async () => replies[0](true));
  expect([isOpen(), replies.length]).toEqual([true, 1]);
  escape();
  await act(async () => replies[1](true));
  expect(isOpen()).toBe(false);
});

it("stays open, and can be asked again, when canClose fails", async () => {
  const canClose = vi.fn().mockRejectedValueOnce(new Error("No")).mockResolvedValue(true);
  setUp({ canClose, startOpen: true });
  await act(async () => escape());
  expect([isOpen(), console.error.mock.calls.splice(0).length]).toEqual([true, 1]);
  await act(async () => escape());
  expect(isOpen()).toBe(false);
});

describe("with a framed page", () => {
  const post = (data, change) => {
    const source = document.querySelector("iframe").contentWindow;
    fireEvent(window, new MessageEvent("message", { data, source, origin, ...change }));
  };
  const report = (status, change) => post({ type: "PANEL_STATUS", status }, change);
  function setUpFrame() {
    vi.useFakeTimers();
    const canClose = vi.fn(({ status }) => status === "clean");
    const answer = setUp({ url: "/edit", canClose }).openWith();
    return { answer, asked: () => canClose.mock.calls.map(([{ status }]) => status) };
  }

  it("asks for its Escape, but not for its own close, which may carry a result", async () => {
    const { answer, asked } = setUpFrame();
    report("unsaved");
    post({ type: "CLOSE_PANEL", reason: "escape" });
    expect(isOpen()).toBe(true);
    post({ type: "CLOSE_PANEL", result: 7 });
    expect([await answer, asked()]).toEqual([7, ["unsaved"]]);
  });

  it("ignores a status from elsewhere, and one that it does not know", () => {
    setUpFrame();
    report("unsaved", { source: window });
    report("unsaved", { origin: "https://other.example" });
    report("done");
    escape();
    expect(isOpen()).toBe(false);
  });

  it.each([
    ["lands", () => report("clean"), ["clean"]],
    ["fails", () => report("unsaved"), []],
    ["never ends", () => {}, ["saving"]],
  ])("waits for a save that %s", (_, end, expected) => {
    const { asked } = setUpFrame();
    report("saving");
    escape();
    expect(asked()).toEqual([]);
    end();
    act(() => vi.advanceTimersByTime(60_000));
    expect(asked()).toEqual(expected);
  });

  it.each(["/other", undefined])("forgets a status when the url becomes %s", (url) => {
    const canClose = ({ status }) => status === "clean";
    const { rerender, ref } = setUp({ url: "/edit", startOpen: true, canClose });
    report("unsaved");
    rerender(<Editor ref={ref} url={url} canClose={canClose} />);
    escape();
    expect(isOpen()).toBe(false);
  });

  it("has the browser ask about unsaved work when there is no canClose", () => {
    const confirm = vi.spyOn(window, "confirm").mockReturnValueOnce(false).mockReturnValue(true);
    setUp({ url: "/edit", startOpen: true });
    report("unsaved");
    escape();
    escape();
    expect([isOpen(), confirm.mock.calls.length]).toEqual([false, 2]);
  });
});

it("with askOnSwitch, keeps the iframe's status until its content is replaced", () => {
  const canClose = vi.fn(() => false);
  const { result } = renderHook(() => usePanel({ askOnSwitch: true, canClose }));
  const openWith = (record) => act(() => void result.current.openWith(record));
  openWith("first");
  result.current.panelProps.onReport({ status: "unsaved" });
  openWith("refused");
  canClose.mockReturnValue(true);
  openWith("second");
  openWith("third");
  expect(canClose.mock.calls.map(([{ status }]) => status)).toEqual([
    "unsaved",
    "unsaved",
    "clean",
  ]);
  expect(result.current.data).toBe("third");
});
