import type { ReactNode } from "react";
import { Table } from "@/components/table";
import { Demo } from "../kit";
import { ORDERS } from "../orders";
import { useChoice } from "../use-choice";
import { OrderRows } from "./order-rows";

export default function TableDemo(): ReactNode {
  const [pageSize, sizeControl] = useChoice("pageSize", [4, 8, 16]);
  const [filterKey, keyControl] = useChoice("filterKeys", ["item", "price"]);
  const { showingItems, sorting, filtering, paging, stats } = Table.useTable(ORDERS, {
    sortKey: "id",
    filterKeys: [filterKey],
    pageSize,
  });

  const { sortKey, sortDir } = sorting;
  const { filterText } = filtering;
  const state = { sortKey, sortDir, filterText, currentPage: paging.currentPage, ...stats };

  return (
    <Demo controls={[sizeControl, keyControl]} state={state}>
      <Table.Search {...filtering} placeholder="Try “creme”" />
      <Table aria-label="Orders">
        <Table.Header {...sorting}>
          <Table.Column id="id">Order</Table.Column>
          <Table.Column id="item">Item</Table.Column>
          <Table.Column id="price">Price</Table.Column>
        </Table.Header>
        <OrderRows orders={showingItems} />
      </Table>
      <div className="flex flex-wrap items-center justify-between">
        <Table.Stats {...stats} />
        <Table.Paging {...paging} />
      </div>
    </Demo>
  );
}
