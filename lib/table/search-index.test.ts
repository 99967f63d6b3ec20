import fc from "fast-check";
import { expect, it } from "vitest";
import { createSearch } from "./search";
import { createSearchIndex } from "./search-index";

const text = (maxLength) =>
  fc.string({ unit: fc.constantFrom(..."abAÉßsΣ1q 민\n\u0301"), maxLength });
const cell = fc.oneof(text(5), fc.nat(20), fc.constant(null), fc.array(text(2), { maxLength: 2 }));
const row = fc.oneof({ weight: 9, arbitrary: fc.record({ x: cell, y: cell }) }, text(3));

it("finds the same rows as no index, whichever of them are ready", () => {
  const step = fc.oneof(
    fc.record({ prepare: fc.nat() }),
    fc.record({ type: text(1) }),
    fc.record({ paste: text(4) }),
    fc.record({ replace: fc.nat(), by: row }),
    fc.record({ keep: fc.func(fc.boolean()), isReversed: fc.boolean() }),
  );
  const rows = fc.array(row, { minLength: 1, maxLength: 12, size: "max" });
  const keysOrAll = fc.constantFrom(undefined, ["x"], ["x", "y", "both"]);
  const columns = { both: { text: ({ x, y }) => `${y}${x}` } };

  fc.assert(
    fc.property(rows, keysOrAll, fc.array(step, { size: "+1" }), (items, keys, steps) => {
      const indexList = createSearchIndex(keys, columns);
      let list = indexList(items);
      let searched = items;
      let search = createSearch(searched, keys, columns, list.filter);
      let query = "";

      for (const each of steps) {
        if ("prepare" in each) list.prepare(each.prepare % items.length);
        query = each.paste ?? query + (each.type ?? "");
        if ("replace" in each) {
          searched = items = items.with(each.replace % items.length, each.by);
          list = indexList(items);
        }
        if ("keep" in each) searched = items.filter((_, at) => each.keep(at));
        if (each.isReversed) searched = searched.toReversed();
        if ("replace" in each || "keep" in each) {
          search = createSearch(searched, keys, columns, list.filter);
        }
        expect(search(query)).toEqual(createSearch(searched, keys, columns)(query));
      }
    }),
  );
});

it("leaves a cell that throws to the search, which may never read it", () => {
  const items = [{ name: "Ana" }];
  const keys = ["name", "city"];
  const columns = { city: { text: (item) => item.address.city } };
  const list = createSearchIndex(keys, columns)(items);
  list.prepare(0);
  const search = createSearch(items, keys, columns, list.filter);
  expect(search("ana")).toEqual(items);
  expect(() => search("rome")).toThrow(TypeError);
});
