import { keepPreviousData, useMutation, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { useConfirm } from "~/shared/hooks/use-confirm";
import { usePanel } from "~/shared/hooks/use-panel";
import { useRadioButtons } from "~/shared/hooks/use-radio-buttons";
import { useSelection } from "~/shared/hooks/use-selection";
import type { TableState } from "~/shared/hooks/use-table";
import { Table } from "~/widgets/table";
import { deleteOrders, listOrders, PAGE_SIZE, type Order } from "./api";
import { de } from "./de";
import { OrderForm } from "./order-form";

export function Orders() {
  const [state, setState] = useState<TableState<Order>>({
    sortDir: "asc",
    filterText: "",
    page: 1,
  });
  const orders = useQuery({
    queryKey: ["orders", state],
    queryFn: ({ signal }) => listOrders(state, signal),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const { showingItems, sorting, filtering, paging, stats } = Table.useServerTable(orders.data, {
    state,
    onStateChange: setState,
    pageSize: PAGE_SIZE,
    isStale: orders.isPlaceholderData,
  });

  const { RadioButtons, props: statusProps } = useRadioButtons({
    label: "Status",
    options: [
      { value: "all", label: "Alle" },
      { value: "open", label: de.status.open },
      { value: "paid", label: de.status.paid },
    ],
    onChange: (status) => filtering.setFilter("status", status === "all" ? [] : [status]),
  });

  const confirm = useConfirm();
  const { selectedItems, clear, getAllProps, getItemProps } = useSelection(
    showingItems,
    (order) => order.id,
  );
  const removal = useMutation({ mutationFn: deleteOrders, onSettled: () => orders.refetch() });
  async function remove() {
    const title = `${selectedItems.length} Bestellungen löschen?`;
    if (await confirm({ title })) removal.mutate(selectedItems, { onSuccess: clear });
  }

  const { Panel, panelProps, data: editing, openWith, finish } = usePanel<Order, Order>();
  const [notice, setNotice] = useState("");
  async function edit(order: Order) {
    const saved = await openWith(order);
    if (!saved) return;
    setNotice(`Nr. ${saved.id} ist jetzt: ${de.status[saved.status]}`);
    await orders.refetch();
  }

  return (
    <main className="grid gap-3 p-6">
      <div className="flex items-end gap-3">
        <Table.Search {...filtering} delay={200} labels={de.search} />
        <RadioButtons {...statusProps} />
        {selectedItems.length > 0 && <button onClick={remove}>Löschen</button>}
      </div>
      <Table aria-label="Bestellungen">
        <Table.Header {...sorting}>
          <Table.Column>
            <input {...getAllProps({ "aria-label": "Alle auswählen" })} />
          </Table.Column>
          <Table.Column id="customer.name">Kunde</Table.Column>
          <Table.Column id="customer.address.city">Ort</Table.Column>
          <Table.Column id="status">Status</Table.Column>
        </Table.Header>
        <Table.Body>
          {showingItems.map((order) => (
            <Table.Row key={order.id}>
              <Table.Cell className="px-0">
                <input {...getItemProps(order, { "aria-label": `Nr. ${order.id}` })} />
              </Table.Cell>
              <Table.Cell>
                <button onClick={() => edit(order)}>{order.customer.name}</button>
              </Table.Cell>
              <Table.Cell>{order.customer.address?.city}</Table.Cell>
              <Table.Cell>{de.status[order.status]}</Table.Cell>
            </Table.Row>
          ))}
        </Table.Body>
      </Table>
      <div className="flex justify-between">
        <Table.Stats {...stats} locale="de" labels={de.stats} />
        <Table.Paging {...paging} locale="de" labels={de.paging} />
      </div>
      <p aria-live="polite">{(orders.error ?? removal.error)?.message ?? notice}</p>
      <Panel {...panelProps} title={`Bestellung ${editing?.id}`} labels={de.panel}>
        {editing && <OrderForm order={editing} onSaved={finish} />}
      </Panel>
    </main>
  );
}
