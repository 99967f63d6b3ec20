import { act, render, renderHook, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import fc from "fast-check";
import { startTransition, useEffect } from "react";
import { expect, it } from "vitest";
import { useBulkSelection } from "./use-bulk-selection";

const getId = (id) => id;

function List({ onChange }) {
  const items = [1, 2, 3, 4];
  const bulk = useBulkSelection(items, getId, { scope: "", total: 50 });
  return (
    <>
      <input {...bulk.getAllProps({ "aria-label": "all", onChange })} />
      {items.map((id) => (
        <input key={id} {...bulk.getItemProps(id, { "aria-label": id })} />
      ))}
      <button onClick={bulk.selectAllMatching}>Select all</button>
      <output>{`${bulk.count} ${bulk.selection.type} ${bulk.selection.items}`}</output>
    </>
  );
}
const box = (name) => screen.getByRole("checkbox", { name });
const shown = () => screen.getByRole("status").textContent;

it("takes a Shift range out of all, shows the mixed state, and ends with the header", async () => {
  const user = userEvent.setup();
  render(<List />);
  await user.click(screen.getByRole("button"));
  expect(box("all")).toBeChecked();
  await user.click(box("1"));
  await user.keyboard("{Shift>}");
  await user.click(box("3"));
  await user.keyboard("{/Shift}");
  expect([shown(), box("2").checked, box("4").checked]).toEqual(["47 exclude 1,2,3", false, true]);
  expect(box("all")).toBePartiallyChecked();

  await user.click(box("all"));
  expect(shown()).toBe("50 exclude ");
  await user.click(box("all"));
  expect(shown()).toBe("0 include ");
});

it("lets your own handler cancel the header's change", async () => {
  render(<List onChange={(event) => event.preventDefault()} />);
  await userEvent.click(box("all"));
  expect(shown()).toBe("0 include ");
});

it.each([
  [{ a: [1], b: undefined, c: "x" }, { c: "x", a: [1] }, "exclude"],
  [{ from: new Date(1) }, { from: new Date(1) }, "exclude"],
  [{ from: new Date(1) }, { from: new Date(2) }, "include"],
  [new Set(["a"]), new Set(["b"]), "include"],
  [new URLSearchParams("q=a"), new URLSearchParams("q=b"), "include"],
  [{ ids: [1n] }, { ids: [2n] }, "include"],
  [{ status: null }, { status: "" }, "include"],
])("compares scope %# by value", (first, second, type) => {
  const { result, rerender } = renderHook(({ scope }) => useBulkSelection([], getId, { scope }), {
    initialProps: { scope: first },
  });
  act(() => result.current.selectAllMatching());
  expect(result.current.count).toBeUndefined();
  rerender({ scope: second });
  expect(result.current.selection.type).toBe(type);
});

it("always means exactly the rows that the user chose, whenever the scope and the rows arrive", () => {
  const ROWS = [...Array(12).keys()];
  const findMatches = (divisor) => ROWS.filter((id) => id % divisor === 0);
  const step = fc.oneof(
    fc.record({ toggle: fc.nat() }),
    fc.record({ divisor: fc.integer({ min: 1, max: 3 }) }),
    fc.record({ loadPage: fc.nat(1) }),
    fc.constantFrom({ header: true }, { all: true }, { clear: true }),
  );

  fc.assert(
    fc.property(fc.array(step, { maxLength: 25, size: "max" }), (steps) => {
      let view = { divisor: 1, items: ROWS.slice(0, 3) };
      let [meant, isAll] = [new Set(), false];
      const { result, rerender, unmount } = renderHook(
        ({ divisor, items }) =>
          useBulkSelection(items, getId, {
            scope: { divisor },
            total: findMatches(divisor).length,
          }),
        { initialProps: view },
      );

      for (const each of steps) {
        const { items, divisor } = view;
        if ("toggle" in each) {
          const id = items[each.toggle % items.length];
          act(() => result.current.toggle(id));
          if (!meant.delete(id)) meant.add(id);
        } else if (each.header) {
          act(() => result.current.toggleAll());
          if (!items.every((id) => meant.has(id))) items.forEach((id) => meant.add(id));
          else if (isAll) [meant, isAll] = [new Set(), false];
          else items.forEach((id) => meant.delete(id));
        } else if (each.all) {
          act(() => result.current.selectAllMatching());
          // Rows of the earlier scope may still be on screen, and they show as selected too.
          [meant, isAll] = [new Set(ROWS), true];
        } else if (each.clear) {
          act(() => result.current.clear());
          [meant, isAll] = [new Set(), false];
        } else if (each.divisor) {
          if (isAll && each.divisor !== divisor) [meant, isAll] = [new Set(), false];
          rerender((view = { items, divisor: each.divisor }));
        } else {
          const start = each.loadPage * 3;
          rerender((view = { divisor, items: findMatches(divisor).slice(start, start + 3) }));
        }

        const { selection, isSelected } = result.current;
        const candidates = isAll ? findMatches(view.divisor) : ROWS;
        const isListed = (id) => selection.items.includes(id);
        expect(selection.type).toBe(isAll ? "exclude" : "include");
        expect(candidates.filter((id) => isListed(id) !== isAll)).toEqual(
          candidates.filter((id) => meant.has(id)),
        );
        expect(view.items.filter(isSelected)).toEqual(view.items.filter((id) => meant.has(id)));
      }
      unmount();
    }),
  );
});

class Unreadable {
  toJSON() {
    throw new Error("It has no JSON.");
  }
}
const circular = { tags: ["a"] };
circular.self = circular;

it.each([
  ["a list", { tags: ["a"] }, (scope) => scope.tags.pop()],
  ["a Set", new Set(["a"]), (scope) => scope.clear()],
  ["a Map", new Map([["tags", ["a"]]]), (scope) => scope.get("tags").pop()],
  ["a Date", { from: new Date(5) }, (scope) => scope.from.setTime(0)],
  ["a list beside a function", { tags: ["a"], test: () => {} }, (scope) => scope.tags.pop()],
  ["a list beside a snapshot", { tags: ["a"], at: new Unreadable() }, (scope) => scope.tags.pop()],
  ["a circular object", circular, (scope) => scope.tags.pop()],
])("ends all when %s in the scope is changed in place", (_, scope, change) => {
  const { result, rerender } = renderHook(() => useBulkSelection([], getId, { scope }));
  act(() => result.current.selectAllMatching());
  rerender();
  expect(result.current.selection.type).toBe("exclude");
  change(scope);
  rerender();
  expect(result.current.selection.type).toBe("include");
});

it("leaves a row out at once, while a form action still holds back its clear", async () => {
  const { result } = renderHook(() => useBulkSelection([1, 2], getId, { scope: "" }));
  act(() => result.current.selectAllMatching());
  let finish;
  await act(async () => {
    startTransition(() => {
      result.current.clear();
      return new Promise((resolve) => (finish = resolve));
    });
    result.current.deselect([1]);
  });
  expect(result.current.selection).toEqual({ type: "exclude", items: [1] });
  await act(async () => finish());
  expect(result.current.selection).toEqual({ type: "include", items: [] });
});

it.each(["select", "deselect", "selectOnly", "forget", "clear"])(
  "lets an effect call %s after every render",
  (name) => {
    const { result } = renderHook(() => {
      const bulk = useBulkSelection([1, 2], getId, { scope: {} });
      useEffect(() => bulk[name]([1]));
      return bulk;
    });
    expect(result.current.count).toBe(name.startsWith("select") ? 1 : 0);
  },
);
