import { act, fireEvent, render, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { useFocusElement } from "./use-focus-element";

function Box({ showing, isMounted = true, options, children }) {
  const { bind } = useFocusElement(showing, options);
  return (
    isMounted && (
      <div {...bind} role="dialog">
        {children}
      </div>
    )
  );
}
const Page = (props) => (
  <>
    <button>Opener</button>
    {!props.isGone && <Box {...props} />}
  </>
);

async function open(props) {
  const view = render(<Page showing={false} isMounted={false} />);
  screen.getByText("Opener").focus();
  view.rerender(<Page showing {...props} />);
  await waitFor(() => expect(screen.getByRole("dialog")).toContainElement(document.activeElement));
  return view;
}

it("does nothing while hidden", async () => {
  render(<Page showing={false} />);
  await userEvent.click(screen.getByText("Opener"));
  expect(screen.getByText("Opener")).toHaveFocus();
});

it("traps focus in an element with nothing focusable, through Escape and clicks", async () => {
  await open();
  await userEvent.keyboard("{Escape}");
  await userEvent.click(screen.getByText("Opener"));
  expect(screen.getByRole("dialog")).toHaveFocus();
});

it.each([{ showing: false }, { showing: true, isMounted: false }, { isGone: true }])(
  "returns focus on %j, even after an autoFocus inside",
  async (props) => {
    const { rerender } = await open({ children: <input autoFocus /> });
    rerender(<Page {...props} />);
    await waitFor(() => expect(screen.getByText("Opener")).toHaveFocus());
  },
);

it("keeps one trap under inline options, and calls the newest of them", async () => {
  const [stale, fresh] = [vi.fn(), vi.fn()];
  const { rerender } = await open({ options: { escapeDeactivates: true, onDeactivate: stale } });
  rerender(<Page showing options={{ escapeDeactivates: true, onDeactivate: fresh }} />);
  expect(fresh).not.toHaveBeenCalled();
  await userEvent.keyboard("{Escape}");
  expect([stale.mock.calls.length, fresh.mock.calls.length]).toEqual([0, 1]);
});

it.each([{ isComposing: true }, { keyCode: 229 }])("leaves Escape to an IME: %j", async (ime) => {
  const onDeactivate = vi.fn();
  await open({ options: { escapeDeactivates: true, onDeactivate } });
  fireEvent.keyDown(document.activeElement, { key: "Escape", ...ime });
  expect(onDeactivate).not.toHaveBeenCalled();
});

it("passes on options that are values, skips undefined ones, and follows one that stops being a function", async () => {
  const onDeactivate = vi.fn();
  const options = { onDeactivate, fallbackFocus: undefined, escapeDeactivates: () => true };
  const { rerender } = await open({ options });
  rerender(<Page showing options={{ ...options, escapeDeactivates: false }} />);
  await userEvent.keyboard("{Escape}");
  expect(onDeactivate).not.toHaveBeenCalled();
});

describe("among other controls", () => {
  function Scene({ showing, hasOpener = true }) {
    return (
      <>
        {hasOpener && <button>Opener</button>}
        <button>Other</button>
        <p>Text</p>
        <div role="menu">
          <button>Earlier</button>
        </div>
        <Box showing={showing} options={{ tabbableOptions: { displayCheck: "none" } }}>
          <button>Inside</button>
        </Box>
      </>
    );
  }
  const get = (text) => screen.getByText(text);
  const expectFocus = (text) => waitFor(() => expect(get(text)).toHaveFocus());

  async function setUp() {
    vi.useFakeTimers({ shouldAdvanceTime: true });
    const { rerender } = render(<Scene showing={false} />);
    get("Opener").focus();
    /** Renders, and lets `focus-trap` move focus, which it does after a timeout. */
    async function show(props) {
      rerender(<Scene {...props} />);
      await act(() => vi.runOnlyPendingTimersAsync());
    }
    await show({ showing: true });
    await expectFocus("Inside");
    return { show };
  }

  it.each([
    ["a press on another control", "Other", "Other", "Other"],
    ["a press on plain text", "Text", undefined, "Opener"],
    ["a press inside, though code has moved focus", "Inside", "Other", "Opener"],
  ])("after %s, focus ends where it should", async (_, pressed, focused, expected) => {
    const { show } = await setUp();
    fireEvent.pointerDown(get(pressed));
    const ending = show({ showing: false });
    if (focused) get(focused).focus();
    else document.activeElement.blur();
    await ending;
    expect(get(expected)).toHaveFocus();
  });

  it("returns focus after a press outside that left it inside", async () => {
    const { show } = await setUp();
    fireEvent.pointerDown(get("Other"));
    await show({ showing: false });
    expect(get("Opener")).toHaveFocus();
  });

  it("does not return focus to an opener that is gone", async () => {
    const { show } = await setUp();
    const focus = vi.spyOn(get("Opener"), "focus");
    await show({ showing: false, hasOpener: false });
    expect(focus).not.toHaveBeenCalled();
  });

  it("keeps focus out of a popup that was open before it", async () => {
    await setUp();
    get("Earlier").focus();
    expect(get("Inside")).toHaveFocus();
  });

  it.each([
    ["is removed", (popup) => popup.remove()],
    ["is hidden", (popup) => (popup.checkVisibility = () => false)],
    ["is left", () => get("Inside").focus()],
  ])("pauses for a later popup, until that %s", async (_, leave) => {
    await setUp();
    const popup = document.body.appendChild(document.createElement("div"));
    onTestFinished(() => popup.remove());
    popup.setAttribute("role", "listbox");
    popup.tabIndex = -1;
    popup.focus();
    expect(popup).toHaveFocus();
    await leave(popup);
    get("Other").focus();
    await expectFocus("Inside");
  });

  it("pauses while it is inert, and does not take that for a press outside", async () => {
    const { show } = await setUp();
    await act(async () => screen.getByRole("dialog").setAttribute("inert", ""));
    get("Other").focus();
    fireEvent.pointerDown(get("Other"));
    expect(get("Other")).toHaveFocus();
    await show({ showing: false });
    expect(get("Opener")).toHaveFocus();
  });
});
