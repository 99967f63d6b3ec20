import { queryOptions } from "@tanstack/react-query";
import { expectTypeOf, it } from "vitest";
import { Table } from "@/components/table";
import type { User } from "@/lib/user";
import { useFilteredItemsByText } from "./use-filtered-items";
import { useFocusElement } from "./use-focus-element";
import { useHover } from "./use-hover";
import { useQueryRenderer } from "./use-query-renderer";
import { useRadioButtons } from "./use-radio-buttons";
import { useSortedItems } from "./use-sorting";
import { useUserProfile } from "./use-user-profile";

const rows = [{ name: "Ana", age: 3 }];

it("refuses a misspelt sort key or filter key", () => {
  // @ts-expect-error: no such field
  Table.useTable(rows, { sortKey: "nmae" });
  // @ts-expect-error: no such field
  Table.useTable(rows, { filterKeys: ["name", "aeg"] });
  // @ts-expect-error: no such field
  useSortedItems(rows, { sortKey: "nmae" });
  // @ts-expect-error: no such field
  useFilteredItemsByText(rows, ["nmae"]);

  const { showingItems, sorting } = Table.useTable(rows, { sortKey: "name" });
  expectTypeOf(showingItems).toEqualTypeOf<typeof rows>();
  expectTypeOf(sorting.onSort).parameter(0).toEqualTypeOf<"name" | "age">();
});

it("gives selectedOption the options' type", () => {
  expectTypeOf(useRadioButtons({ options: [0, 1] }).selectedOption).toEqualTypeOf<0 | 1>();
  const mixed = useRadioButtons({ options: ["a", { value: 2, label: "Two" }] });
  expectTypeOf(mixed.selectedOption).toEqualTypeOf<"a" | 2>();
  const late: string[] = [];
  expectTypeOf(useRadioButtons({ options: late }).selectedOption).toEqualTypeOf<
    string | undefined
  >();
  // @ts-expect-error: not among the options
  useRadioButtons({ options: ["a", "b"], defaultOption: "c" });
});

it("hands renderSuccess data that is never null", () => {
  useUserProfile({
    userId: "a",
    renderSuccess: (user) => void expectTypeOf(user).toEqualTypeOf<User>(),
  });
  const query = queryOptions({ queryKey: ["n"], queryFn: async (): Promise<number | null> => 1 });
  useQueryRenderer(query, {
    renderSuccess: (data) => void expectTypeOf(data).toEqualTypeOf<number>(),
    renderError: (error) => void expectTypeOf(error).toEqualTypeOf<Error>(),
  });
});

it("fits refs and binds to any element", () => {
  expectTypeOf(<svg ref={useHover()[0]} />).toBeObject();
  expectTypeOf(<form {...useFocusElement(true).bind} />).toBeObject();
});
