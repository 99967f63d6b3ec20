import { useState, type ReactNode } from "react";
import { Table } from "@/components/table";
import { ORDERS } from "../orders";
import { OrderRows } from "./order-rows";

export default function Orders(): ReactNode {
  // The caller keeps the parts in step.
  const [text, setText] = useState("");
  const [page, setPage] = useState(1);
  const matches = ORDERS.filter(({ item }) =>
    item.toLowerCase().includes(text.toLowerCase()),
  );
  const rows = matches.slice((page - 1) * 5, page * 5);
  const pages = Math.max(1, Math.ceil(matches.length / 5));

  function search(next: string): void {
    setText(next);
    setPage(1);
  }

  return (
    <>
      <Table.Search value={text} onChange={search} />
      <Table>
        <OrderRows orders={rows} />
      </Table>
      <Table.Paging
        currentPage={page}
        totalPages={pages}
        onChange={setPage}
      />
    </>
  );
}
