"use client";

import { useState, type ReactNode } from "react";
import { TicketsScreen } from "@/components/recipes/load-more";
import { api as standIn, isMatch, TICKETS } from "@/components/recipes/load-more/api";
import type { TicketsApi } from "@/components/recipes/load-more/types";
import { Button } from "@/components/ui/button";
import { DemoFrame } from "../demo/demo-frame";
import { runWithout } from "../demo/fail-in-part";
import { alternate, obey } from "../demo/modes";
import { useDemoBackend } from "../demo/use-demo-backend";

function createApi(getMode: () => string): TicketsApi {
  const isFailingTurn = alternate();
  return {
    async fetchTickets(request, signal) {
      const isLaterPage = request.cursor !== null;
      await obey(getMode(), getMode() === "partial" && isLaterPage && isFailingTurn());
      return standIn.fetchTickets(request, signal);
    },
    async archiveTickets(request, signal) {
      await obey(getMode());
      if (getMode() !== "partial") return standIn.archiveTickets(request, signal);

      const search = request.type === "include" ? "" : request.search;
      const locked = [...TICKETS].filter(
        (each) => isMatch(each, search) && Number(each.id) % 4 === 0,
      );
      return runWithout(request, locked, "A reply is being written.", (rest) =>
        standIn.archiveTickets({ ...request, ...rest }, signal),
      );
    },
  };
}

let lastId = TICKETS.size;

function addTicket(): string {
  const id = String(++lastId);
  TICKETS.add({ id, subject: "A new question", customer: "Farah Aziz" });
  return `The server has added #${id}.`;
}

function deleteTicket(): string {
  const newest = [...TICKETS].at(-1);
  if (!newest) return "The server has no tickets left.";
  TICKETS.delete(newest);
  return `The server has deleted #${newest.id}.`;
}

export default function Demo(): ReactNode {
  const { api, controls } = useDemoBackend(createApi);
  const [change, setChange] = useState("");
  const tools = (
    <div className="flex flex-wrap items-center gap-2">
      <Button onClick={() => setChange(addTicket())}>Add a row</Button>
      <Button onClick={() => setChange(deleteTicket())}>Delete a row</Button>
      <p aria-live="polite" className="text-xs/5 text-muted-foreground">
        {change || "These change the server’s rows between two pages."}
      </p>
    </div>
  );
  return (
    <DemoFrame
      {...controls}
      tools={tools}
      hint="With “Fails in part”, every other later page fails, and every fourth ticket cannot be archived."
    >
      <TicketsScreen api={api} />
    </DemoFrame>
  );
}
