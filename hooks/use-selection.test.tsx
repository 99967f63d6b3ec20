import { act, fireEvent, render, renderHook, screen } from "@testing-library/react";
import fc from "fast-check";
import { createRef, useEffect } from "react";
import { expect, it, vi } from "vitest";
import { useSelection } from "./use-selection";

function List({ ids = "abcde", version = "", own, all }) {
  // Made anew in each render, as a careless caller would.
  const items = [...ids].map((id) => ({ id, version }));
  const { selectedItems, clear, getItemProps, getAllProps } = useSelection(items, ({ id }) => id);
  return (
    <>
      <input {...getAllProps({ title: "all", ...all })} />
      {items.map((item) => (
        <input key={item.id} {...getItemProps(item, { title: item.id, ...own })} />
      ))}
      <button title="clear" onClick={clear}>
        {selectedItems.map(({ id, version }) => id + version).join("")}
      </button>
    </>
  );
}
const box = (title) => screen.getByTitle(title);
const click = (title, shiftKey = false) => fireEvent.click(box(title), { shiftKey });
const selected = () => box("clear").textContent;
const allState = () => (box("all").indeterminate ? "some" : box("all").checked);

it("lasts by id, with the newest data seen", () => {
  const { rerender } = render(<List ids="ab" version="1" />);
  click("a");
  click("b");
  rerender(<List ids="ac" version="2" />);
  rerender(<List ids="de" version="3" />);
  expect([selected(), allState()]).toEqual(["a2b1", false]);
  click("clear");
  expect(selected()).toBe("");
});

it("selects and deselects a range with Shift, from the last one clicked", () => {
  const { rerender } = render(<List />);
  click("d");
  click("a", true);
  expect(selected()).toBe("dabc");
  click("b", true);
  expect(selected()).toBe("dc");
  rerender(<List ids="xyz" />);
  click("z", true);
  expect(selected()).toBe("dcz");
});

it("lets the caller's handler run first, and cancel", () => {
  const onChange = vi.fn(() => expect(selected()).toBe(""));
  const { rerender } = render(<List own={{ onChange }} />);
  click("a");
  expect([selected(), onChange.mock.calls.length]).toEqual(["a", 1]);

  for (const name of ["onChange", "onClick"]) {
    const cancel = { [name]: (event) => event.preventDefault() };
    rerender(<List own={cancel} all={cancel} />);
    click("b");
    click("all");
    expect([selected(), allState()]).toEqual(["a", "some"]);
  }
});

it("keeps the caller's ref, and disables all with no items", () => {
  const ref = createRef();
  render(<List ids="" all={{ ref }} />);
  expect(ref.current).toBeDisabled();
});

it("agrees with a plain set over any clicks and pages", () => {
  const step = fc.oneof(fc.subarray([..."abcde"], { minLength: 1 }), fc.nat(4), fc.constant("all"));
  fc.assert(
    fc.property(fc.array(step), (steps) => {
      const { rerender, unmount } = render(<List />);
      const model = new Set();
      let page = [..."abcde"];
      for (const each of steps) {
        if (Array.isArray(each)) rerender(<List ids={(page = each)} />);
        else {
          const targets = each === "all" ? page : [page[each % page.length]];
          const isOn = !targets.every((id) => model.has(id));
          for (const id of targets) model[isOn ? "add" : "delete"](id);
          click(each === "all" ? each : targets[0]);
        }
        const count = page.filter((id) => model.has(id)).length;
        expect(selected()).toBe([...model].join(""));
        expect(allState()).toBe(count === page.length || (count > 0 && "some"));
      }
      unmount();
    }),
  );
});

it("starts with rows selected, and lets code select and deselect by id", () => {
  const [a, b, c] = [..."abc"].map((id) => ({ id }));
  const { result } = renderHook(() =>
    useSelection([a, b], ({ id }) => id, { defaultSelected: [c, a] }),
  );
  expect(result.current.selectedItems).toEqual([c, a]);
  expect([{ id: "a" }, b].map(result.current.isSelected)).toEqual([true, false]);
  act(() => {
    result.current.select([b, a]);
    result.current.deselect([{ id: "c" }, { id: "unknown" }]);
  });
  expect(result.current.selectedItems).toEqual([a, b]);
  expect(result.current.getAllProps().checked).toBe(true);
});

it("does not loop when an effect selects rows that are created during render", () => {
  const { result } = renderHook(() => {
    const selection = useSelection([{ id: 1 }], ({ id }) => id);
    useEffect(() => selection.select([{ id: 1 }]));
    return selection;
  });
  expect(result.current.selectedItems).toEqual([{ id: 1 }]);
});

it("toggles for a checkbox of your own, and says how much of the page is selected", () => {
  const { result } = renderHook(() => useSelection([..."abcd"], (id) => id));
  const read = () => {
    const { selectedItems, isAllSelected, isSomeSelected } = result.current;
    return [selectedItems.join(""), isAllSelected, isSomeSelected];
  };
  expect(read()).toEqual(["", false, false]);
  act(() => ["d", "d", "a"].forEach(result.current.toggle));
  act(() => result.current.toggle("c", { shiftKey: true }));
  expect(read()).toEqual(["abc", false, true]);
  act(() => result.current.toggleAll());
  expect(read()).toEqual(["abcd", true, false]);
  act(() => result.current.toggle("b", { nativeEvent: { shiftKey: true } }));
  expect(read()).toEqual(["ad", false, true]);
  act(() => result.current.toggle("elsewhere", { shiftKey: true }));
  expect(read()[0]).toBe("adelsewhere");
});

it.each([[undefined], [null], [[]]])("has nothing selected while the items are %j", (items) => {
  const { result } = renderHook(() => useSelection(items, (id) => id));
  expect(result.current).toMatchObject({ isAllSelected: false, isSomeSelected: false });
  expect(result.current.getAllProps()).toMatchObject({ checked: false, disabled: true });
});

it("does not render again for a deselect that changes nothing", () => {
  const { result } = renderHook(() => useSelection([1], (id) => id));
  const { isSelected, deselect } = result.current;
  act(() => deselect([2]));
  expect(result.current.isSelected).toBe(isSelected);
});

it("takes a Shift-click for a plain one once the last click is off screen", () => {
  const { rerender } = render(<List />);
  click("a");
  rerender(<List ids="xyz" />);
  click("x", true);
  expect(selected()).toBe("ax");
});

it("lets the caller cancel a change event that the browser cannot", () => {
  const { result } = renderHook(() => useSelection([1], (id) => id));
  const { onChange } = result.current.getItemProps(1);
  act(() => onChange({ nativeEvent: new Event("change"), defaultPrevented: true }));
  expect(result.current.selectedItems).toEqual([]);
});
