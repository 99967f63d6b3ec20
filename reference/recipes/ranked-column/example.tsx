"use client";

import type { ReactNode } from "react";
import { Table } from "@/components/table";

const PRIORITIES = ["low", "medium", "high"];
const TICKETS = [
  { title: "Login fails", priority: "high" },
  { title: "Typo in the footer", priority: "low" },
  { title: "Export is slow", priority: "medium" },
];

// The rank gets a key of its own. `priority` stays text, for the filter and the search.
const columns = {
  rank: {
    value: (ticket: (typeof TICKETS)[number]) => PRIORITIES.indexOf(ticket.priority),
    text: () => "",
  },
};

export default function Tickets(): ReactNode {
  const { showingItems, sorting, filtering } = Table.useTable(TICKETS, {
    columns,
    sortKey: "rank",
  });
  return (
    <>
      <Table.Search {...filtering} />
      <select
        aria-label="Priority"
        value={filtering.filters.priority?.[0] ?? ""}
        onChange={({ target }) =>
          filtering.setFilter("priority", target.value ? [target.value] : [])
        }
      >
        <option value="">Any priority</option>
        {PRIORITIES.map((priority) => (
          <option key={priority}>{priority}</option>
        ))}
      </select>
      <Table aria-label="Tickets" containerProps={{ className: "w-full" }}>
        <Table.Header {...sorting}>
          <Table.Column id="title">Title</Table.Column>
          <Table.Column id="rank">Priority</Table.Column>
        </Table.Header>
        <Table.Body>
          {showingItems.map(({ title, priority }) => (
            <Table.Row key={title}>
              <Table.Cell>{title}</Table.Cell>
              <Table.Cell>{priority}</Table.Cell>
            </Table.Row>
          ))}
        </Table.Body>
      </Table>
      {showingItems.length === 0 && <p role="status">No tickets match.</p>}
    </>
  );
}
