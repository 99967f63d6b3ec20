import { act, fireEvent, render, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { describe, expect, it, vi } from "vitest";
import { ConfirmProvider } from "@/hooks/use-confirm";
import { withQueries } from "@/test/query";
import { PATTERNS } from ".";
import { TrapStage } from "../pages/trap-stage";

const examples = import.meta.glob("./*/{before,after,*.wrong,*.right}.tsx", {
  eager: true,
  import: "default",
});
const click = (name) => userEvent.click(screen.getByText(name));

/** For each trap: do what its page says to try, and tell whether the bug showed. */
const SHOWS_BUG = {
  async "hook-inside"() {
    await click("Load the post");
    const outcome = await screen.findByText(/crashed|likes/);
    vi.mocked(console.error).mockClear();
    return /crashed/.test(outcome.textContent);
  },
  async remount() {
    await userEvent.type(screen.getByRole("textbox"), "hello");
    return screen.getByRole("textbox").value !== "hello";
  },
  async "use-callback"() {
    await click("Medium");
    return document.activeElement === document.body;
  },
  "any-window"() {
    fireEvent(window, new MessageEvent("message", { data: '{"type":"CLOSE_PANEL"}' }));
    return screen.getByRole("status").textContent.includes("closed");
  },
  async miscount() {
    await userEvent.type(screen.getByRole("searchbox"), "tea");
    return screen.queryAllByRole("row").length === 0;
  },
  restart() {
    vi.useFakeTimers();
    fireEvent.click(screen.getByText("Restart"));
    for (const value of "abcd") {
      act(() => vi.advanceTimersByTime(400));
      fireEvent.change(screen.getByRole("textbox"), { target: { value } });
    }
    return screen.queryByText("Ticks: 0") !== null;
  },
  async wrapper() {
    await click("Wrap the price cell");
    return screen.getByText(/^Price/).tagName === "TD";
  },
  async "late-element"() {
    await click("Show the target");
    await click("Click me");
    return screen.queryByText("Clicks heard: 0") !== null;
  },
  async eager() {
    const before = screen.getByRole("status").textContent;
    await click(/Make a move/);
    return screen.getByRole("status").textContent !== before;
  },
};

describe.each(PATTERNS)("$slug", ({ slug, traps }) => {
  it("shows the same text before and after", async () => {
    const [before, after] = ["before", "after"].map((name) => {
      const Example = examples[`./${slug}/${name}.tsx`];
      return render(
        <ConfirmProvider>
          <Example isOpen />
        </ConfirmProvider>,
        withQueries(),
      ).container;
    });
    await waitFor(() => expect(document.body).not.toHaveTextContent("Loading…"));
    expect(after.textContent).not.toBe("");
    expect(after.textContent).toBe(before.textContent);
  });

  describe.each(traps)("$id", ({ id, compilerHidesIt }) => {
    // The compiled run lifts "use no memo", and so checks what each page says of the compiler.
    const isHidden = Boolean(process.env.IS_COMPILED) && compilerHidesIt;
    it.each([
      ["wrong", !isHidden],
      ["right", false],
    ])("the %s version shows the bug: %s", async (version, expected) => {
      const Example = examples[`./${slug}/${id}.${version}.tsx`];
      render(
        <TrapStage isWrong>
          <Example />
        </TrapStage>,
        withQueries(),
      );
      expect(await SHOWS_BUG[id]()).toBe(expected);
    });
  });
});
