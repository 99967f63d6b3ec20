"use client";

import { useEffect, useState, type ReactNode } from "react";
import { usePageConfirm } from "@/components/ui/use-page-confirm";
import { usePanel } from "@/hooks/use-panel";
import { archive, makeVoid, print, send, type Result } from "./actions";
import { NoteForm } from "./note-form";

interface Job {
  label: string;
  ending: string;
  action: (note: string) => Promise<Result>;
}

const JOBS: Job[] = [
  { label: "Send", ending: "Succeeds", action: send },
  { label: "Archive", ending: "Redirects", action: archive },
  { label: "Void", ending: "Returns an error", action: makeVoid },
  { label: "Print", ending: "Throws", action: print },
];

export function Invoices(): ReactNode {
  const [status, setStatus] = useState("");
  const confirm = usePageConfirm();
  const {
    Panel,
    panelProps,
    data: opened,
    openWith,
    finish,
    closePanel,
  } = usePanel<Job, Result>({ size: "small" });
  // Next.js keeps a page that you leave, or that an action redirects from.
  useEffect(() => closePanel, [closePanel]);

  async function ask({ label, action }: Job): Promise<void> {
    setStatus("");
    const isConfirmed = await confirm({
      title: `${label} the invoice?`,
      confirmLabel: label,
      async onConfirm() {
        const result = await action("");
        if (result.error) throw new Error(result.error);
        setStatus(`${label}: done.`);
      },
    });
    if (!isConfirmed) setStatus(`${label}: not done.`);
  }

  // The form calls the version from the render in which it was submitted, with that `finish`.
  function onResult(result: Result): void {
    setStatus(`${opened?.label}: ${"message" in result ? result.message : result.error}`);
    if (!result.error) finish(result);
  }

  return (
    <>
      {JOBS.map((job) => (
        <section key={job.label} aria-label={job.ending}>
          <span className="w-32 font-medium max-sm:w-full">{job.ending}</span>
          <button onClick={() => ask(job)}>{job.label}</button>
          <button onClick={() => openWith(job)}>{`${job.label} with a note`}</button>
        </section>
      ))}
      <p role="status" className="min-h-5 w-full wrap-anywhere">
        {status}
      </p>
      <Panel {...panelProps} title={`${opened?.label} the invoice`}>
        {opened && <NoteForm label={opened.label} action={opened.action} onResult={onResult} />}
      </Panel>
    </>
  );
}
