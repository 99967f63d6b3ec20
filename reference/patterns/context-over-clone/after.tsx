import type { ReactNode } from "react";
import { Table } from "@/components/table";

export default function Menu(): ReactNode {
  return (
    <Table>
      <Table.Header>
        <Table.Cell>Item</Table.Cell>
      </Table.Header>
      <Table.Body>
        <Table.Row>
          <Table.Cell>Coffee</Table.Cell>
        </Table.Row>
      </Table.Body>
    </Table>
  );
}
