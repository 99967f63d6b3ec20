import { useState, type ReactNode } from "react";
import { Table } from "@/components/table";

const MENU = [{ item: "Tea" }, { item: "Bun" }, { item: "Pie" }];

export default function Menu(): ReactNode {
  // The caller keeps the parts in step.
  const [text, setText] = useState("");
  const [page, setPage] = useState(1);
  const matches = MENU.filter(({ item }) =>
    item.toLowerCase().includes(text.toLowerCase()),
  );
  const rows = matches.slice((page - 1) * 2, page * 2);
  const pages = Math.max(1, Math.ceil(matches.length / 2));

  function search(next: string): void {
    setText(next);
    setPage(1);
  }

  return (
    <>
      <Table.Search value={text} onChange={search} />
      <Table>
        <Table.Body>
          {rows.map(({ item }) => (
            <Table.Row key={item}>
              <Table.Cell>{item}</Table.Cell>
            </Table.Row>
          ))}
        </Table.Body>
      </Table>
      <Table.Paging
        currentPage={page}
        totalPages={pages}
        onChange={setPage}
      />
    </>
  );
}
