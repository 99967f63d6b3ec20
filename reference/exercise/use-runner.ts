import { useEffect, useEffectEvent, useState } from "react";
import { listen } from "@/lib/hookboard/listen";
import { compile } from "./compile";
import type { Job, Report } from "./messages";
import { getProgress, saveProgress } from "./progress";

const TYPING_PAUSE_MS = 400;
const PATIENCE_MS = 15_000;
const HUNG = "This draft froze the last time it ran, so the preview waits for your next edit.";
const STUCK = "The code did not finish, and was stopped.";

interface Run {
  /** A new id is a new frame. */
  id: number;
  job: Job | null;
  isDone: boolean;
  error: string;
}

interface Runner extends Run {
  /** The outcome of the last check. */
  verdict: { isFixed: boolean; text: string } | null;
  check: () => void;
  onReport: (report: Report) => void;
}

/** Previews `code` after each pause in the typing, and checks it on request. */
export function useRunner(trapId: string, code: string): Runner {
  const [run, setRun] = useState<Run & { code: string | null }>(() => {
    const hasHung = getProgress(trapId).isRunning === true;
    return {
      id: 0,
      job: null,
      isDone: true,
      error: hasHung ? HUNG : "",
      code: hasHung ? code : null,
    };
  });
  const [verdict, setVerdict] = useState<(Runner["verdict"] & { code: string }) | null>(null);
  const isChecking = !run.isDone && run.job?.isCheck === true;

  function start(isCheck: boolean): void {
    const compiled = compile(code);
    if (isCheck) setVerdict(null);
    if ("script" in compiled) {
      // Stored before the code runs, in case it never gives the thread back.
      saveProgress(trapId, { isRunning: true });
      const job = { trapId, isCheck, ...compiled };
      return setRun({ id: run.id + 1, job, isDone: false, error: "", code });
    }
    // The last preview that worked stays.
    finish({ ...compiled, code, job: run.job?.isCheck ? null : run.job });
    if (isCheck)
      setVerdict({
        isFixed: false,
        text: `The check could not run your code. ${compiled.error}`,
        code,
      });
  }

  function finish(change?: Partial<typeof run>): void {
    saveProgress(trapId, { isRunning: false });
    setRun((last) => ({ ...last, isDone: true, ...change }));
  }

  function onReport(report: Report): void {
    if (report.type === "error") setRun((last) => ({ ...last, error: last.error || report.text }));
    if (report.type === "ran" && !isChecking) finish();
    if (report.type === "verdict" && isChecking) {
      if (report.isFixed) saveProgress(trapId, { isSolved: true });
      setVerdict({ ...report, code: run.code! });
      // A check uses its frame up.
      start(false);
    }
  }

  const preview = useEffectEvent(() => start(false));
  useEffect(() => {
    if (run.code === code) return;
    const timer = setTimeout(preview, run.code === null ? 0 : TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [code, run.code]);

  const giveUp = useEffectEvent(() => {
    if (isChecking) setVerdict({ isFixed: false, text: STUCK, code });
    setRun({ ...run, job: null, isDone: true, error: STUCK });
  });
  useEffect(() => {
    if (run.isDone) return;
    const timer = setTimeout(giveUp, PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [run.id, run.isDone]);

  // To leave in the middle of a run is no hang. A page that has hung never gets here.
  // The run is dropped, and a new preview starts if the page comes back.
  const leave = useEffectEvent(() => run.isDone || finish({ job: null, code: null }));
  useEffect(() => {
    const stop = listen(window, { pagehide: () => leave() });
    return () => {
      stop();
      leave();
    };
  }, []);

  const current = verdict?.code === code ? verdict : null;
  return { ...run, verdict: current, check: () => start(true), onReport };
}
