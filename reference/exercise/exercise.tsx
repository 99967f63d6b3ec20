import { useId, useRef, useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { LateFiles } from "../pages/late-source";
import { Prose } from "../pages/prose";
import { CodeEditor, type Editor } from "./code-editor";
import type { Report } from "./messages";
import { getProgress, saveProgress } from "./progress";
import { Sandbox } from "./sandbox";
import { useRunner } from "./use-runner";

export interface ExerciseProps {
  trapId: string;
  starter: string;
  answer: string;
  hint: string;
  /** The paths of the files that the code imports. */
  imports: string[];
}

const BAR =
  "flex min-h-10 flex-wrap items-center justify-between gap-x-3 border-b px-4 py-1 text-xs";

/** A trap's wrong version in an editor, beside its preview, with a check of the learner's fix. */
export default function Exercise({
  trapId,
  starter,
  answer,
  hint,
  imports,
}: ExerciseProps): ReactNode {
  const helpId = useId();
  const editor = useRef<Editor>(null);
  const [code, setCode] = useState(() => getProgress(trapId).draft ?? starter);
  const [setAside, setSetAside] = useState(() => getProgress(trapId).setAside);
  const [notice, setNotice] = useState("");
  const [hasHint, setHasHint] = useState(false);
  const [height, setHeight] = useState(0);
  const { id, job, isDone, error, verdict, check, onReport } = useRunner(trapId, code);

  function edit(text: string): void {
    setCode(text);
    const isStored = saveProgress(trapId, { draft: text === starter ? undefined : text });
    setNotice(
      isStored ? "" : "This browser cannot store your draft, so it will be lost when you leave.",
    );
  }
  function replace(text: string): void {
    // Stored, because the editor's undo history ends when the exercise is closed.
    const isOwn = code !== starter && code !== answer && code !== text;
    // A touched-up answer does not push out the user's own draft, unless they swap it for that.
    const isFromAnswer = getProgress(trapId).isFromAnswer && setAside !== undefined;
    if (isOwn && (!isFromAnswer || text === setAside)) {
      setSetAside(code);
      saveProgress(trapId, { setAside: code });
    }
    saveProgress(trapId, { isFromAnswer: text === answer });
    editor.current?.replace(text);
  }
  const receive = (report: Report): void =>
    report.type === "height" ? setHeight(report.height) : onReport(report);

  return (
    <div role="group" aria-label="Exercise" className="overflow-hidden rounded-xl border bg-card">
      <div className="grid grid-cols-1 @2xl:grid-cols-[minmax(0,1fr)_17rem]">
        <div>
          <p className={BAR}>
            <strong className="font-semibold">Code</strong>
            <span id={helpId} className="text-muted-foreground">
              Ctrl or ⌘ Enter checks, and Ctrl or ⌘ ] indents. Tab leaves.
            </span>
          </p>
          <CodeEditor
            ref={editor}
            text={code}
            onChange={edit}
            onCheck={check}
            describedBy={helpId}
          />
        </div>
        <div className="@max-2xl:border-t @2xl:border-l">
          <p className={BAR}>
            <strong className="font-semibold">Preview</strong>
          </p>
          <p
            role="alert"
            className="bg-destructive/8 px-4 py-2 font-mono text-xs/5 wrap-anywhere text-destructive empty:hidden"
          >
            {error}
          </p>
          {job ? (
            <Sandbox key={id} job={job} height={height} onReport={receive} />
          ) : (
            <div className="h-40" />
          )}
        </div>
      </div>
      <div className="grid gap-3 border-t p-4 leading-6">
        <div className="grid grid-cols-2 flex-wrap gap-2 sm:flex">
          <Button variant="primary" onClick={check}>
            Check
          </Button>
          <Button aria-expanded={hasHint} onClick={() => setHasHint(!hasHint)}>
            Hint
          </Button>
          <span className="hidden grow sm:block" />
          {/* It appears where it moves no other button from under the pointer. */}
          {setAside !== undefined && (
            <Button
              variant="ghost"
              className="max-sm:order-last"
              aria-disabled={code === setAside}
              onClick={() => replace(setAside)}
            >
              Restore my code
            </Button>
          )}
          <Button variant="ghost" onClick={() => replace(answer)}>
            Show the answer
          </Button>
          <Button variant="ghost" onClick={() => replace(starter)}>
            Start over
          </Button>
        </div>
        <p role="status" className="wrap-anywhere empty:sr-only">
          {verdict ? (
            <>
              <strong
                className={
                  verdict.isFixed ? "font-semibold text-success" : "font-semibold text-destructive"
                }
              >
                {verdict.isFixed ? "Fixed. " : "Not yet. "}
              </strong>
              <span>{verdict.text}</span>
            </>
          ) : job?.isCheck && !isDone ? (
            "Checking…"
          ) : (
            notice
          )}
        </p>
        {hasHint && (
          <p>
            <Prose text={hint} />
          </p>
        )}
        {imports.length > 0 && (
          <LateFiles
            summary="The files that it imports"
            files={imports.map((path) => ({ path }))}
          />
        )}
      </div>
    </div>
  );
}
