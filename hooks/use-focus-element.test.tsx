import { render, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { expect, it, vi } from "vitest";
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
