import type { ReactNode } from "react";
import type { BulkSelectionResult } from "../../../hooks/use-bulk-selection";
import type { CursorTableResult } from "../../../hooks/use-cursor-table";
import { Table } from "../../table";
import { Badge } from "../parts/badge";
import type { Payment } from "./types";

interface PaymentRowsProps extends Pick<CursorTableResult<Payment, "pageSize">, "sorting"> {
  payments: Payment[];
  bulk: BulkSelectionResult<Payment>;
  isBusy: boolean;
}

const DOLLARS = new Intl.NumberFormat("en", { style: "currency", currency: "USD" });

/** The table itself. In a narrow card, the status moves under the customer. */
export function PaymentRows({ payments, sorting, bulk, isBusy }: PaymentRowsProps): ReactNode {
  return (
    <Table aria-label="Payments" aria-busy={isBusy} className="aria-busy:[&_tbody]:opacity-60">
      <Table.Header {...sorting}>
        <Table.Column width={32} className="pe-0">
          <input
            {...bulk.getAllProps({
              "aria-label": "Select all on this page",
              disabled: isBusy || !payments.some(({ status }) => status === "paid"),
              className: "block size-4",
            })}
          />
        </Table.Column>
        <Table.Column>Payment</Table.Column>
        <Table.Column id="amount" className="w-px ps-0 text-end">
          Amount
        </Table.Column>
        <Table.Column width={104} className="@max-md:hidden">
          Status
        </Table.Column>
      </Table.Header>
      <Table.Body>
        {payments.map((payment) => {
          const isPaid = payment.status === "paid";
          const props = { "aria-label": `Select payment ${payment.id}`, className: "block size-4" };
          return (
            <Table.Row key={payment.id}>
              <Table.Cell className="pe-0">
                {isPaid ? (
                  <input {...bulk.getItemProps(payment, props)} disabled={isBusy} />
                ) : (
                  <input {...props} type="checkbox" checked={false} disabled />
                )}
              </Table.Cell>
              <Table.Cell className="pe-0 wrap-anywhere @max-md:py-1">
                {`#${payment.id} ${payment.customer}`}
                <div className="text-xs text-muted-foreground @md:hidden">{payment.status}</div>
              </Table.Cell>
              <Table.Cell className="text-end tabular-nums">
                {DOLLARS.format(payment.amount)}
              </Table.Cell>
              <Table.Cell className="@max-md:hidden">
                <Badge tone={isPaid ? "strong" : "plain"}>{payment.status}</Badge>
              </Table.Cell>
            </Table.Row>
          );
        })}
      </Table.Body>
    </Table>
  );
}
