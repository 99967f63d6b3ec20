import { act, fireEvent, render, renderHook, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { Activity, createRef } from "react";
import { expect, it, vi } from "vitest";
import { Panel, usePanel } from ".";

function Drawer({ onClose, size, ...props }) {
  const { Panel, panelProps } = usePanel({ startOpen: true, size, onClose: () => onClose?.() });
  return <Panel {...panelProps} {...props} />;
}
const dialog = () => screen.getByRole("dialog");
const pageOverflow = () => getComputedStyle(document.documentElement).overflow;
const cancel = (target) =>
  fireEvent(target, new Event("cancel", { bubbles: true, cancelable: true }));

it("returns the exported component, and reports each close once", () => {
  const onClose = vi.fn();
  const { result } = renderHook(() => Panel.usePanel({ onClose }));
  expect(result.current.Panel).toBe(Panel);
  const { openPanel, closePanel } = result.current;
  act(() => [closePanel, openPanel, closePanel, closePanel].forEach((call) => call()));
  expect(onClose).toHaveBeenCalledOnce();
  expect(result.current.panelProps).toMatchObject({ isOpen: false, size: "medium" });
});

it.each([
  ["Close", () => userEvent.click(screen.getByRole("button", { name: "Close" }))],
  ["Escape", () => userEvent.keyboard("{Escape}")],
  ["a cancel event", () => cancel(dialog())],
  ["the backdrop", () => userEvent.click(dialog())],
  ["the browser", () => fireEvent(Object.assign(dialog(), { open: false }), new Event("close"))],
])("is closed by %s, and gives the page its scrolling back", async (_, close) => {
  const onClose = vi.fn();
  render(<Drawer onClose={onClose} />);
  expect(pageOverflow()).toBe("hidden");
  await close();
  expect(screen.queryByRole("dialog")).toBeNull();
  expect(onClose).toHaveBeenCalledOnce();
  expect(pageOverflow()).toBe("");
});

it("ignores a file picker's cancel, and the backdrop without isLightDismiss", async () => {
  render(
    <Drawer isLightDismiss={false}>
      <input type="file" aria-label="File" />
    </Drawer>,
  );
  cancel(screen.getByLabelText("File"));
  await userEvent.click(dialog());
  expect(dialog()).toHaveAccessibleName("Panel");
});

it("stays open when a drag from its content ends on the backdrop", () => {
  render(<Drawer>Some text</Drawer>);
  fireEvent.pointerDown(screen.getByText("Some text"));
  fireEvent.pointerUp(dialog());
  fireEvent.click(dialog());
  expect(dialog()).toBeVisible();
});

it("closes only the inner of two nested panels", () => {
  render(
    <Drawer title="Outer">
      <Drawer title="Inner" />
    </Drawer>,
  );
  cancel(screen.getByRole("dialog", { name: "Inner" }));
  expect(dialog()).toHaveAccessibleName("Outer");
  expect(pageOverflow()).toBe("hidden");
});

it("lets go of the page while a router hides it", () => {
  const ref = createRef();
  const page = (mode) => (
    <Activity mode={mode}>
      <Drawer ref={ref} />
    </Activity>
  );
  const { rerender } = render(page("visible"));
  const element = ref.current;
  rerender(page("hidden"));
  expect([element.open, pageOverflow()]).toEqual([false, ""]);
});

it("takes a width in pixels, and passes on other props", () => {
  render(<Drawer size={300} className="mine" data-x="1" />);
  expect(dialog()).toHaveStyle({ width: "300px" });
  expect(dialog()).toHaveClass("mine");
  expect(dialog()).toHaveAttribute("data-x", "1");
});

it("shows a titled frame with a loading state, only while open", () => {
  const { rerender } = render(<Panel isOpen url="/a" title="Edit" />);
  expect(screen.getByRole("status")).toHaveTextContent("Loading…");
  fireEvent.load(screen.getByTitle("Edit"));
  expect(screen.queryByRole("status")).toBeNull();
  rerender(<Panel isOpen={false} url="/a" title="Edit" />);
  expect(document.querySelector("iframe")).toBeNull();
});

it.each([
  "javascript:void 0",
  " JAVA\tscript:void 0",
  "data:text/html,x",
  "blob:http://localhost/1",
  "http://[",
])("refuses to frame %j", (url) => {
  render(<Drawer url={url} />);
  expect(screen.getByRole("alert")).toHaveTextContent("only http(s) or relative URLs");
  expect(document.querySelector("iframe")).toBeNull();
});

it("calls onCancel for the Escape key, and only the innermost panel's", async () => {
  const [outer, inner] = [vi.fn(), vi.fn()];
  render(
    <Drawer title="Outer" onCancel={outer}>
      <Drawer title="Inner" onCancel={inner} />
    </Drawer>,
  );
  await userEvent.keyboard("{Escape}");
  expect([outer.mock.calls.length, inner.mock.calls.length]).toEqual([0, 1]);
  expect(dialog()).toHaveAccessibleName("Outer");
});

it("does not ask about content that is done by the time a save ends the wait", () => {
  vi.useFakeTimers();
  const canClose = vi.fn(() => false);
  const { result } = renderHook(() => usePanel({ startOpen: true, canClose }));
  const { onReport, onDismiss } = result.current.panelProps;
  onReport({ status: "saving" });
  onDismiss();
  onReport({ status: "done" });
  act(() => vi.runAllTimers());
  expect([result.current.isOpen, canClose.mock.calls]).toEqual([false, []]);
});

it("keeps a later record open when an earlier one's save finishes", async () => {
  const { result } = renderHook(usePanel);
  let answer;
  act(() => void result.current.openWith("Ana"));
  const { finish } = result.current;
  act(() => void (answer = result.current.openWith("Bo")));
  act(() => finish("Ana, saved"));
  expect(result.current.data).toBe("Bo");
  act(() => result.current.finish("Bo, saved"));
  expect([await answer, result.current.isOpen]).toEqual(["Bo, saved", false]);
});

it("passes frameProps to the iframe, beside its own", () => {
  const onLoad = vi.fn();
  const frameProps = { allow: "payment", sandbox: "allow-forms", className: "p-2", onLoad };
  render(<Drawer url="/pay" title="Pay" frameProps={frameProps} />);
  const frame = screen.getByTitle("Pay");
  expect(["allow", "sandbox"].map((name) => frame.getAttribute(name))).toEqual([
    "payment",
    "allow-forms",
  ]);
  expect(frame).toHaveClass("p-2", "w-full");
  fireEvent.load(frame);
  expect(onLoad).toHaveBeenCalled();
  expect(screen.queryByText("Loading…")).toBeNull();
});

it("lets Enter submit a form when an ancestor stops keydown", async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  render(
    <div onKeyDownCapture={(event) => event.stopPropagation()}>
      <Drawer>
        <form onSubmit={onSubmit}>
          <input autoFocus />
        </form>
      </Drawer>
    </div>,
  );
  await userEvent.keyboard("x{Enter}");
  expect(onSubmit).toHaveBeenCalledOnce();
});

it.each([
  [
    "a page that refuses frames",
    () => new Response(null, { headers: { "X-Frame-Options": "DENY" } }),
    1,
  ],
  ["an origin that it may not fetch", () => Promise.reject(new TypeError("Blocked")), 0],
])(
  "after a redirect to %s, shows an error only if the iframe failed",
  async (_, follow, alerts) => {
    const unfollowed = { type: "opaqueredirect", status: 0, headers: new Headers() };
    vi.stubGlobal("fetch", async (_, { redirect }) =>
      redirect === "manual" ? unfollowed : follow(),
    );
    render(<Drawer url="/invoice" title="Invoice" />);
    const frame = screen.getByTitle("Invoice");
    Object.defineProperty(frame, "contentDocument", { value: null });
    await act(async () => fireEvent.load(frame));
    expect(screen.queryAllByRole("alert")).toHaveLength(alerts);
  },
);
