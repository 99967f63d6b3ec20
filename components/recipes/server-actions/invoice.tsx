import { useEffect, type ReactNode } from "react";
import { usePageConfirm } from "../../../hooks/page-confirm/use-page-confirm";
import { usePanel } from "../../../hooks/use-panel";
import { Screen } from "../parts/screen";
import { JobRow } from "./job-row";
import { clearOutcome, runJob } from "./jobs";
import { NoteForm } from "./note-form";
import type { Outcome } from "./outcome";
import type { InvoiceActions } from "./types";

interface Task {
  action: keyof InvoiceActions;
  label: string;
  hint: string;
}

const TASKS: Task[] = [
  { action: "send", label: "Send", hint: "Email it to the customer." },
  { action: "archive", label: "Archive", hint: "Take it off the open list." },
  { action: "makeVoid", label: "Void", hint: "Cancel it for good." },
  { action: "print", label: "Print", hint: "Order a paper copy." },
];

interface InvoiceProps {
  invoiceId: string;
  actions: InvoiceActions;
}

export function Invoice({ invoiceId, actions }: InvoiceProps): ReactNode {
  const confirm = usePageConfirm();
  const panel = usePanel<Task, void>({ size: "small" });
  const { Panel, panelProps, data: opened, openWith, finish, closePanel } = panel;
  // Next.js can keep a page that the user has left, and would show its panel again.
  useEffect(() => closePanel, [closePanel]);

  const keyOf = ({ action }: Task): string => `${invoiceId}:${action}`;

  function run(task: Task, note: string): Promise<Outcome> {
    return runJob(keyOf(task), note, (request) => actions[task.action]({ invoiceId, ...request }));
  }

  function ask(task: Task): void {
    TASKS.map(keyOf).forEach(clearOutcome);
    void confirm({
      title: `${task.label} the invoice?`,
      confirmLabel: task.label,
      // Throwing keeps the question open for another try. The row tells every other outcome.
      async onConfirm() {
        const { type, text } = await run(task, "");
        if (type === "refused" || type === "unknown") throw new Error(text);
      },
    });
  }

  function askForNote(task: Task): void {
    TASKS.map(keyOf).forEach(clearOutcome);
    void openWith(task);
  }

  async function submit(task: Task, note: string): Promise<void> {
    const { type } = await run(task, note);
    // This `finish` is from the render that was submitted, so it cannot close a later panel.
    if (type === "done" || type === "redirected") finish();
  }

  return (
    <Screen title={`Invoice ${invoiceId}`}>
      <ul className="-mb-3 divide-y divide-border border-t border-border">
        {TASKS.map((task) => (
          <JobRow
            key={task.action}
            jobKey={keyOf(task)}
            label={task.label}
            hint={task.hint}
            onAsk={() => ask(task)}
            onAskForNote={() => askForNote(task)}
          />
        ))}
      </ul>
      <Panel {...panelProps} title={`${opened?.label} the invoice`}>
        {opened && (
          <NoteForm
            jobKey={keyOf(opened)}
            label={opened.label}
            onSubmit={(note) => submit(opened, note)}
          />
        )}
      </Panel>
    </Screen>
  );
}
