import type { ReactNode } from "react";
import { Table } from "@/components/table";

const MENU = [{ item: "Tea" }, { item: "Bun" }, { item: "Pie" }];

export default function Menu(): ReactNode {
  const { showingItems, filtering, paging } = Table.useTable(
    MENU,
    { pageSize: 2 },
  );
  return (
    <>
      <Table.Search {...filtering} />
      <Table>
        <Table.Body>
          {showingItems.map(({ item }) => (
            <Table.Row key={item}>
              <Table.Cell>{item}</Table.Cell>
            </Table.Row>
          ))}
        </Table.Body>
      </Table>
      <Table.Paging {...paging} />
    </>
  );
}
