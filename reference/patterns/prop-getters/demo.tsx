import { useState, type ChangeEvent, type ReactNode } from "react";
import { useSelection } from "@/hooks/use-selection";
import { CHECKBOX_LABEL, Demo } from "../kit";
import { ORDERS } from "../orders";
import { useChoice } from "../use-choice";

export default function SelectionDemo(): ReactNode {
  const [page, pageControl] = useChoice("Page", [1, 2]);
  const [handler, handlerControl] = useChoice("Your onChange", ["counts", "cancels"]);
  const [calls, setCalls] = useState(0);

  const orders = ORDERS.slice(page * 4 - 4, page * 4);
  const { selectedItems, getAllProps, getItemProps } = useSelection(orders, ({ id }) => id);

  function onChange(event: ChangeEvent): void {
    setCalls(calls + 1);
    if (handler === "cancels") event.preventDefault();
  }

  const state = { selected: selectedItems.map(({ id }) => id), "your onChange calls": calls };
  return (
    <Demo controls={[pageControl, handlerControl]} state={state}>
      <div className="grid gap-1 select-none">
        <label className={`${CHECKBOX_LABEL} font-medium`}>
          <input {...getAllProps({ onChange })} />
          All on this page
        </label>
        {orders.map((order) => (
          <label key={order.id} className={CHECKBOX_LABEL}>
            <input {...getItemProps(order, { onChange })} />
            <span>{`#${order.id} ${order.item}`}</span>
          </label>
        ))}
      </div>
      <p className="text-muted-foreground">Shift-click selects a range.</p>
    </Demo>
  );
}
