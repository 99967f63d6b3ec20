import { act, renderHook } from "@testing-library/react";
import { expect, it } from "vitest";
import { useFilteredItemsByText } from "./use-filtered-items";

const JOSE = { name: "José", city: "Oslo" };
const OSLO = { name: "Oslo", city: "Rome" };

it("keeps the text as typed, and follows new keys and new items", () => {
  const items = [JOSE, OSLO];
  const { result, rerender } = renderHook(
    ({ items, key }) => useFilteredItemsByText(items, [key]),
    {
      initialProps: { items, key: "name" },
    },
  );
  act(() => result.current.setFilterText(" OSLO "));
  expect(result.current).toMatchObject({ filterText: " OSLO ", filteredItems: [OSLO] });
  rerender({ items, key: "city" });
  expect(result.current.filteredItems).toEqual([JOSE]);
  rerender({ items: [OSLO], key: "city" });
  expect(result.current.filteredItems).toEqual([]);
});
