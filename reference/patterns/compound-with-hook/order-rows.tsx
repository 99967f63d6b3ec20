import type { ReactNode } from "react";
import { Table } from "@/components/table";
import type { Order } from "../orders";

/** A table's body, with a row for each order. */
export function OrderRows({ orders }: { orders: readonly Order[] }): ReactNode {
  return (
    <Table.Body>
      {orders.map(({ id, item, price }) => (
        <Table.Row key={id}>
          <Table.Cell>{`#${id}`}</Table.Cell>
          <Table.Cell>{item}</Table.Cell>
          <Table.Cell>{`$${price}`}</Table.Cell>
        </Table.Row>
      ))}
    </Table.Body>
  );
}
