import type { ReactNode } from "react";
import { Table } from "@/components/table";
import { ORDERS } from "../orders";
import { OrderRows } from "./order-rows";

export default function Orders(): ReactNode {
  const { showingItems, filtering, paging } = Table.useTable(
    ORDERS,
    { filterKeys: ["item"], pageSize: 5 },
  );
  return (
    <>
      <Table.Search
        value={filtering.filterText}
        onChange={filtering.setFilterText}
      />
      <Table>
        <OrderRows orders={showingItems} />
      </Table>
      <Table.Paging {...paging} onChange={paging.goTo} />
    </>
  );
}
