// Seeded random steps run on the hook and on a model, which is just the set of rows that the user means.
import { act, renderHook } from "@testing-library/react";
import fc from "fast-check";
import { expect, it } from "vitest";
import { useBulkSelection } from "./use-bulk-selection";

const ROWS = [...Array(12).keys()];

/** The rows that match are the multiples of the scope's divisor, and a page shows three of them. */
function createModel() {
  const model = {
    rows: ROWS,
    divisor: 1,
    page: 0,
    meant: new Set(),
    isAll: false,
    matches: () => model.rows.filter((id) => id % model.divisor === 0),
    onScreen: () => model.matches().slice(model.page * 3, model.page * 3 + 3),

    select: (ids) => ids.forEach((id) => model.meant.add(id)),
    deselect: (ids) => ids.forEach((id) => model.meant.delete(id)),
    selectOnly: (ids) => Object.assign(model, { meant: new Set(ids), isAll: false }),
    clear: () => model.selectOnly([]),
    selectAllMatching: () => Object.assign(model, { meant: new Set(model.matches()), isAll: true }),
    toggle: (id) => (model.meant.has(id) ? model.deselect([id]) : model.select([id])),
    toggleAll() {
      const ids = model.onScreen();
      if (ids.length === 0 || !ids.every((id) => model.meant.has(id))) model.select(ids);
      else if (model.isAll) model.clear();
      else model.deselect(ids);
    },
  };
  return model;
}

const picks = fc.array(fc.nat(), { maxLength: 3 });
const action = fc.record({
  name: fc.constantFrom(
    ...["select", "deselect", "selectOnly", "toggle", "toggle", "toggleAll"],
    ...["selectAllMatching", "selectAllMatching", "clear"],
  ),
  picks,
  render: fc.nat(),
});
const step = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({ handler: fc.array(action, { minLength: 1, maxLength: 4 }) }),
  },
  fc.record({ divisor: fc.integer({ min: 1, max: 3 }), isInPlace: fc.boolean() }),
  fc.record({ page: fc.nat(2) }),
  fc.record({ deleted: picks, render: fc.nat() }),
);

it("reaches exactly the rows that the user means, whichever render an action came from", () => {
  fc.assert(
    fc.property(fc.array(step, { maxLength: 25, size: "max" }), (steps) => {
      const model = createModel();
      let scope = new URLSearchParams({ divisor: "1" });
      const { result, rerender, unmount } = renderHook(() =>
        useBulkSelection(model.onScreen(), (id) => id, { scope, total: model.matches().length }),
      );
      const renders = [result.current];
      const from = (render) => renders[render % renders.length];
      function toIds(numbers) {
        const matches = model.matches();
        return matches.length > 0 ? numbers.map((each) => matches[each % matches.length]) : [];
      }

      function call({ name, picks, render }) {
        const ids = toIds(picks);
        if (name === "toggle" && ids.length === 0) return;
        const argument = name === "toggle" ? ids[0] : ids;
        from(render)[name](argument);
        model[name](argument);
      }

      for (const each of steps) {
        if (each.handler) {
          act(() => each.handler.forEach(call));
        } else if (each.divisor) {
          if (model.isAll && each.divisor !== model.divisor) model.clear();
          model.divisor = each.divisor;
          if (!each.isInPlace) scope = new URLSearchParams(scope);
          scope.set("divisor", each.divisor);
        } else if (each.deleted) {
          const ids = toIds(each.deleted);
          model.rows = model.rows.filter((id) => !ids.includes(id));
          model.deselect(ids);
          act(() => from(each.render).forget(ids));
        } else {
          model.page = each.page;
        }
        rerender();
        renders.push(result.current);

        // What a server would do with the selection.
        const { selection, count, isSelected } = result.current;
        const reached =
          selection.type === "include"
            ? selection.items
            : model.matches().filter((id) => !selection.items.includes(id));
        expect(new Set(reached)).toEqual(model.meant);
        expect([selection.type, count]).toEqual([
          model.isAll ? "exclude" : "include",
          model.meant.size,
        ]);
        expect(model.matches().filter(isSelected)).toEqual(
          model.matches().filter((id) => model.meant.has(id)),
        );
      }
      unmount();
    }),
  );
});
