import { act, render, renderHook, screen, within } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { createRef } from "react";
import { expect, it, vi } from "vitest";
import { useRadioButtons } from ".";

function Group({ extra, ...options }) {
  const { RadioButtons, props } = useRadioButtons({ options: [0, 1, 2], ...options });
  return <RadioButtons {...props} {...extra} />;
}
const radio = (name, group = "A") =>
  within(screen.getByRole("radiogroup", { name: group })).getByRole("radio", { name });

it("keeps numbers as numbers, and focus on the input", async () => {
  const onChange = vi.fn();
  render(<Group label="A" defaultOption={2} onChange={onChange} />);
  await userEvent.click(radio("0"));
  await userEvent.keyboard("{ArrowRight}");
  expect(onChange.mock.calls).toEqual([[0], [1]]);
  expect(radio("1")).toHaveFocus();
});

it("keeps two groups apart", async () => {
  render(["A", "B"].map((label) => <Group key={label} label={label} />));
  await userEvent.click(radio("1"));
  expect([radio("1").checked, radio("0", "B").checked]).toEqual([true, true]);
  expect(radio("0").name).not.toBe(radio("0", "B").name);
});

it("always selects one of the current options", () => {
  const { result, rerender } = renderHook(
    (options) => useRadioButtons({ options, defaultOption: "b" }),
    { initialProps: [] },
  );
  const selectedAmong = (options) => (rerender(options), result.current.selectedOption);
  expect([[], ["a"], ["a", { value: "b", label: "Bee" }]].map(selectedAmong)).toEqual([
    undefined,
    "a",
    "b",
  ]);
  act(() => result.current.props.onChangeOption("a"));
  expect([["b", "a"], ["c", "b"], [""]].map(selectedAmong)).toEqual(["a", "b", ""]);
});

it("reports a reset only when it changes the value", () => {
  const onChange = vi.fn();
  const { result } = renderHook(() => useRadioButtons({ options: ["a", "b"], onChange }));
  act(() => result.current.reset());
  act(() => {
    result.current.props.onChangeOption("b");
    result.current.reset();
  });
  expect(onChange.mock.calls).toEqual([["b"], ["a"]]);
});

it("submits its value in a form, and keeps it after the form's action", async () => {
  const action = vi.fn();
  render(
    <form action={(data) => action(data.get("size"))}>
      <Group label="A" extra={{ name: "size" }} />
      <button>Send</button>
    </form>,
  );
  await userEvent.click(radio("2"));
  await userEvent.click(screen.getByText("Send"));
  expect(action).toHaveBeenCalledWith("2");
  expect(radio("2")).toBeChecked();
});

it("starts at the first enabled option, or with none", async () => {
  const options = [{ value: 0, label: "0", disabled: true }, 1, 2];
  const onChange = vi.fn();
  render(
    <form>
      <Group label="A" options={options} />
      <Group label="B" defaultOption={null} onChange={onChange} />
      <button type="reset">Reset</button>
    </form>,
  );
  const checked = () => screen.getAllByRole("radio", { checked: true }).map(({ value }) => value);
  expect([radio("0").disabled, checked()]).toEqual([true, ["1"]]);

  for (const reset of [() => screen.getByText("Reset").click(), () => document.forms[0].reset()]) {
    for (const group of "AB") await userEvent.click(radio("2", group));
    act(reset);
    expect(checked()).toEqual(["1"]);
  }
  expect(onChange.mock.calls.flat()).toEqual([2, null, 2, null]);
});

it("stays as it is when the form cancels its reset", async () => {
  render(
    <form onReset={(event) => event.preventDefault()}>
      <Group label="A" />
      <input type="reset" />
    </form>,
  );
  await userEvent.click(radio("2"));
  await userEvent.click(screen.getByRole("button"));
  expect(radio("2")).toBeChecked();
});

it("passes on its ref and other props, and lets the caller's class win", () => {
  const ref = createRef();
  render(<Group extra={{ ref, className: "mine min-w-8", title: "Part" }} />);
  expect(ref.current).toBe(screen.getByTitle("Part"));
  expect(ref.current).toHaveClass("mine min-w-8", { exact: true });
});

it("resets after any number of submits that are not actions", async () => {
  render(
    <form onSubmit={(event) => event.preventDefault()}>
      <Group label="A" />
      <button>Send</button>
    </form>,
  );
  await userEvent.click(radio("2"));
  await userEvent.tripleClick(screen.getByText("Send"));
  act(() => document.forms[0].reset());
  expect(radio("0")).toBeChecked();
});

it("obeys a reset that an action makes itself, and ignores React's after it", async () => {
  let finish;
  render(
    <form action={() => new Promise((resolve) => (finish = resolve))}>
      <Group label="A" />
      <button>Send</button>
    </form>,
  );
  await userEvent.click(radio("2"));
  await userEvent.click(screen.getByText("Send"));
  await act(async () => document.forms[0].reset());
  expect(radio("0")).toBeChecked();
  await userEvent.click(radio("1"));
  await act(async () => finish());
  expect(radio("1")).toBeChecked();
});

it("keeps its value after the action of a form that it only names", async () => {
  render([
    <form key="form" id="order" action={() => {}}>
      <button>Send</button>
    </form>,
    <Group key="group" label="A" extra={{ form: "order" }} />,
  ]);
  await userEvent.click(radio("2"));
  await userEvent.click(screen.getByText("Send"));
  expect(radio("2")).toBeChecked();
});

it("shows no selection for a null value, and resets to none only if it started so", () => {
  for (const [start, afterReset] of [
    [null, null],
    ["b", "a"],
  ]) {
    const onChange = vi.fn();
    const { result, rerender } = renderHook(
      (value) => useRadioButtons({ options: ["a", "b"], value, onChange }),
      { initialProps: start },
    );
    rerender(null);
    expect(result.current.selectedOption).toBeNull();
    rerender("b");
    act(() => result.current.reset());
    expect(onChange.mock.calls).toEqual([[afterReset]]);
  }
});

it("never reports undefined, when there is no option to reset to", () => {
  const onChange = vi.fn();
  const { result, rerender } = renderHook(
    (value) => useRadioButtons({ options: [], value, onChange }),
    { initialProps: "gone" },
  );
  rerender(null);
  act(() => result.current.reset());
  expect(onChange).not.toHaveBeenCalled();
});
