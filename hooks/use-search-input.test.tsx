import { act, fireEvent, render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { expect, it, vi } from "vitest";
import { useSearchInput } from "./use-search-input";

function setUp(options) {
  const setFilterText = vi.fn();
  function Search(filtering) {
    const { inputProps } = useSearchInput({ filterText: "", setFilterText, ...filtering }, options);
    return <input {...inputProps} />;
  }
  const { rerender } = render(<Search />);
  return {
    input: screen.getByRole("textbox"),
    reports: () => setFilterText.mock.calls.flat(),
    show: (filtering) => rerender(<Search {...filtering} />),
  };
}

it("keeps every key and the caret while the text comes back late", async () => {
  const { input, reports, show } = setUp();
  await userEvent.type(input, "ac{ArrowLeft}b");
  expect(reports()).toEqual(["a", "ac", "abc"]);
  for (const filterText of reports()) {
    show({ filterText });
    expect([input.value, input.selectionStart]).toEqual(["abc", 2]);
  }
});

it("follows a text that it did not send, as after Back", async () => {
  const { input, show } = setUp();
  await userEvent.type(input, "abc");
  show({ filterText: "earlier" });
  expect(input).toHaveValue("earlier");
});

it("drops a refused text on blur, but not one that is on its way", async () => {
  const { input, show } = setUp();
  await userEvent.type(input, "abc");
  show({ isPending: true });
  await userEvent.tab();
  expect(input).toHaveValue("abc");
  show({ isPending: false });
  expect(input).toHaveValue("");
});

it("debounces, and does not wait for Enter unless that ends a composition", () => {
  vi.useFakeTimers();
  const { input, reports } = setUp({ delay: 200 });
  fireEvent.change(input, { target: { value: "や" } });
  expect(fireEvent.keyDown(input, { key: "Enter", isComposing: true })).toBe(true);
  act(() => vi.advanceTimersByTime(199));
  expect(reports()).toEqual([]);
  act(() => vi.advanceTimersByTime(1));
  fireEvent.change(input, { target: { value: "山" } });
  expect(fireEvent.keyDown(input, { key: "Enter" })).toBe(false);
  expect(reports()).toEqual(["や", "山"]);
});
