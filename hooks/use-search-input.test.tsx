import { act, fireEvent, render, renderHook, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { startTransition, Suspense, use, useState } from "react";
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

it("loses no key that is typed while a transition renders the text before it", async () => {
  const never = new Promise(() => {});
  const Rows = ({ text }) => (text ? use(never) : null);
  function Search({ filtering }) {
    return <input {...useSearchInput(filtering).inputProps} />;
  }
  function Page() {
    const [filterText, setText] = useState("");
    const setFilterText = (text) => startTransition(() => setText(text));
    return (
      <Suspense>
        <Search filtering={{ filterText, setFilterText }} />
        <Rows text={filterText} />
      </Suspense>
    );
  }
  render(<Page />);
  const input = screen.getByRole("textbox");
  for (const value of ["a", "ab", "abc"]) {
    await act(async () => fireEvent.change(input, { target: { value } }));
    expect(input).toHaveValue(value);
  }
});

it("keeps a typed space that the owner trims, and still follows Back", () => {
  vi.useFakeTimers();
  const { input, reports, show } = setUp({ delay: 200 });
  for (const keys of ["New ", "york ", " "]) {
    fireEvent.change(input, { target: { value: input.value + keys } });
    act(() => vi.advanceTimersByTime(200));
    show({ filterText: reports().at(-1).trim().toLowerCase() });
  }
  expect(input).toHaveValue("New york  ");
  show({ filterText: "new" });
  expect(input).toHaveValue("new");
});

it("clears at once, and never sends the text that was waiting", () => {
  vi.useFakeTimers();
  const setFilterText = vi.fn();
  const { result } = renderHook(() =>
    useSearchInput({ filterText: "old", setFilterText }, { delay: 200 }),
  );
  act(() => result.current.inputProps.onChange("older"));
  act(() => result.current.clear());
  act(() => vi.runAllTimers());
  expect([result.current.inputProps.value, setFilterText.mock.calls]).toEqual(["", [[""]]]);
});

it.each([
  ["Escape", 1],
  ["Enter", 0],
  ["b", 0],
  ["ArrowDown", 0],
  [" ", 0],
])("lets %s travel on in React Aria %i times", (key, times) => {
  const { result } = renderHook(() => useSearchInput({ filterText: "", setFilterText() {} }));
  const continuePropagation = vi.fn();
  const event = { key, nativeEvent: {}, preventDefault() {}, continuePropagation };
  result.current.inputProps.onKeyDown(event);
  expect(continuePropagation).toHaveBeenCalledTimes(times);
});
