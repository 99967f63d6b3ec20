import { Dialog as BaseDialog } from "@base-ui/react/dialog";
import { Root as RadixDialog } from "@radix-ui/react-dialog";
import { queryOptions } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { expectTypeOf, it } from "vitest";
import { Table } from "@/components/table";
import type { User } from "@/lib/user";
import { CHECKBOXES, INPUTS } from "@/test/other-components";
import { useBulkSelection } from "./use-bulk-selection";
import { useConfirm } from "./use-confirm";
import * as confirmState from "./use-confirm-state";
import { useCursorTable, type CursorTableState } from "./use-cursor-table";
import { useFilteredItemsByText, type FilteringOptions } from "./use-filtered-items";
import { useFocusElement } from "./use-focus-element";
import { useHover } from "./use-hover";
import { usePanelState } from "./use-panel-state";
import { useQueryRenderer } from "./use-query-renderer";
import { useRadioButtons } from "./use-radio-buttons";
import { useSelection } from "./use-selection";
import { useSortedItems } from "./use-sorting";
import { useStableComponent } from "./use-stable-component";
import type { TableState } from "./use-table";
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

interface Order {
  id: number;
  status: "open" | "paid";
  placed: Date;
  customer: { name: string; address?: { city: string } } | null;
  parent?: Order;
}
declare const orders: Order[] | undefined;

it("checks dotted paths and the names of columns", () => {
  const { sorting, filtering } = Table.useTable(orders, {
    sortKey: "age",
    filterKeys: ["customer.address.city", "parent.customer.name", "age"],
    columns: { age: { value: (order) => (expectTypeOf(order).toEqualTypeOf<Order>(), 1) } },
  });
  sorting.onSort("customer.name");
  filtering.setFilter("age", [1]);
  expectTypeOf(filtering.filters.status).toEqualTypeOf<readonly ("open" | "paid")[] | undefined>();
  // @ts-expect-error: no such path
  sorting.onSort("customer.nmae");
  // @ts-expect-error: a date is a value, with no path into it
  sorting.onSort("placed.getTime");
  // @ts-expect-error: no such status
  filtering.setFilter("status", ["lost"]);
  // @ts-expect-error: no such column
  Table.useTable(orders, { sortKey: "aeg", columns: { age: { value: (order) => order.id } } });
  expectTypeOf(<Table.Search {...filtering} delay={100} />).toBeObject();
  expectTypeOf(<Table.Header {...sorting} />).toBeObject();
});

it("gives a server's table the same result", () => {
  const page = orders && { items: orders, total: 1 };
  const state = { sortKey: "customer.name", sortDir: "asc", filterText: "", page: 1 } as const;
  const table = Table.useServerTable(page, { state, onStateChange: () => {}, pageSize: 5 });
  expectTypeOf(table).toEqualTypeOf(Table.useTable(orders));

  const [own, onStateChange] = useState<TableState<Order, "rank">>(state);
  Table.useServerTable(page, { state: own, onStateChange, pageSize: 5 }).sorting.onSort("rank");
  // @ts-expect-error: no such path
  Table.useServerTable(page, { state: { ...state, sortKey: "x" }, onStateChange, pageSize: 5 });
});

it("types a selection by its items, and fits its props to an input", () => {
  const { selectedItems, getItemProps, getAllProps } = useSelection(orders, ({ id }) => id);
  expectTypeOf(selectedItems).toEqualTypeOf<Order[]>();
  expectTypeOf(
    <input {...getAllProps({ onChange: (event) => event.target.checked })} />,
  ).toBeObject();
  // @ts-expect-error: not an order
  getItemProps("1");
});

it("gives selectedOption the options' type", () => {
  expectTypeOf(useRadioButtons({ options: [0, 1] }).selectedOption).toEqualTypeOf<0 | 1>();
  const mixed = useRadioButtons({ options: ["a", { value: 2, label: "Two" }] });
  expectTypeOf(mixed.selectedOption).toEqualTypeOf<"a" | 2>();
  const late: string[] = [];
  expectTypeOf(useRadioButtons({ options: late }).selectedOption).toEqualTypeOf<
    string | undefined
  >();
  const none = useRadioButtons({
    options: ["a", { value: 2, label: "Two", disabled: true }],
    value: null,
  });
  expectTypeOf(none.selectedOption).toEqualTypeOf<"a" | 2 | null>();
  expectTypeOf(<none.RadioButtons {...none.props} />).toBeObject();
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

it("types a panel's data and result, and fits its dialogProps to other libraries", () => {
  const { data, openWith, closeWith, dialogProps, openPanel } = usePanelState<Order, number>({
    canClose: async ({ signal }) => signal.aborted,
  });
  expectTypeOf(data).toEqualTypeOf<Order | undefined>();
  expectTypeOf(openWith).toEqualTypeOf<(data: Order) => Promise<number | undefined>>();
  // @ts-expect-error: not a number
  closeWith("1");
  expectTypeOf(usePanelState().data).toBeUnknown();
  expectTypeOf(<button onClick={openPanel} />).toBeObject();
  expectTypeOf(<RadixDialog {...dialogProps} />).toBeObject();
  expectTypeOf(<BaseDialog.Root {...dialogProps} />).toBeObject();
});

it("types a question, and has one useConfirm", () => {
  const { question, answer, dialogProps } = confirmState.useConfirmState();
  expectTypeOf(question).toEqualTypeOf<confirmState.ConfirmOptions | undefined>();
  expectTypeOf(answer).parameters.toEqualTypeOf<[boolean]>();
  expectTypeOf(confirmState.useConfirm).toEqualTypeOf(useConfirm);
  expectTypeOf(<RadixDialog {...dialogProps} />).toBeObject();
  expectTypeOf(<BaseDialog.Root {...dialogProps} />).toBeObject();
});

it("fits other libraries' checkboxes and text inputs with no cast", () => {
  expectTypeOf(CHECKBOXES.MUI).returns.not.toBeAny();
  expectTypeOf(INPUTS.MUI).returns.not.toBeAny();
});

it("infers a cursor table's rows and cursor, and fits the parts", () => {
  const [state, onStateChange] = useState<CursorTableState<User, { after: number }>>({
    sortDir: "asc",
    filterText: "",
    cursors: [],
  });
  const items: User[] = [];
  const table = useCursorTable({ items, nextCursor: { after: 1 } }, { state, onStateChange });
  expectTypeOf(table.showingItems).toEqualTypeOf<User[]>();
  // @ts-expect-error: the state holds another kind of cursor.
  useCursorTable({ items, nextCursor: "next" }, { state, onStateChange });
  const { selection } = useBulkSelection(table.showingItems, ({ id }) => id, {
    scope: state.filterText,
  });
  expectTypeOf(selection.items).toEqualTypeOf<User[]>();
  return [
    <Table.Header key="header" {...table.sorting} />,
    <Table.Search key="search" {...table.filtering} />,
    <Table.CursorPaging key="paging" {...table.paging} />,
  ];
});

it("takes filtering options that do not name the item's type", () => {
  function useRows(options: FilteringOptions, own: FilteringOptions<(typeof rows)[number]>) {
    useFilteredItemsByText(rows, ["name"], own);
    useFilteredItemsByText(rows, ["name"], {
      indexedFilter: (items, word, hasWord) => items.filter((row) => row.age && hasWord(row)),
    });
    return useFilteredItemsByText(rows, ["name"], options).filteredItems;
  }
  expectTypeOf(useRows).returns.toEqualTypeOf<Readonly<typeof rows>>();
});

it("lets a stable component have a displayName, and still return a ReactNode", () => {
  const Modal = useStableComponent(({ title }: { title: string }) => title);
  Modal.displayName = "Modal";
  expectTypeOf(Modal({ title: "" })).toEqualTypeOf<ReactNode>();
});
