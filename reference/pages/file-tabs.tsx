"use client";

import { useQuery } from "@tanstack/react-query";
import { useId, useState, type KeyboardEvent, type ReactNode } from "react";
import { EmptyState } from "@/components/ui/empty-state";
import { api } from "@/lib/api/client";
import { CODE_BOX, CodeArea, Highlighted } from "./code-area";
import { CopyButton } from "./copy-button";
import { fileName } from "./file-name";
import type { SourceBlockProps } from "./source-block";

export interface TabFile extends SourceBlockProps {
  /** Without them, the file is fetched when its tab is chosen, so that it weighs on no page. */
  lines?: string[];
}

/** Shows one file at a time, with a WAI-ARIA tab for each. */
export function FileTabs({ files }: { files: TabFile[] }): ReactNode {
  const id = useId();
  const [current, setCurrent] = useState(0);
  const { path, lines, canCopy = true } = files[current]!;

  function onKeyDown(event: KeyboardEvent): void {
    const moves: Partial<Record<string, number>> = {
      ArrowRight: (current + 1) % files.length,
      ArrowLeft: (current + files.length - 1) % files.length,
      Home: 0,
      End: files.length - 1,
    };
    const next = moves[event.key];
    if (next === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    setCurrent(next);
    (event.currentTarget.children[next] as HTMLElement).focus();
  }

  return (
    <figure className={CODE_BOX}>
      <div className="flex items-start justify-between gap-2 border-b px-1.5 py-1 text-xs">
        <div
          role="tablist"
          aria-label="Files"
          onKeyDown={onKeyDown}
          className="flex max-h-26 min-w-0 flex-wrap overflow-y-auto"
        >
          {files.map((file, index) => (
            <button
              key={file.path}
              id={`${id}-${index}`}
              type="button"
              role="tab"
              title={file.path}
              aria-selected={index === current}
              aria-controls={id}
              tabIndex={index === current ? 0 : -1}
              onClick={() => setCurrent(index)}
              className="file-tab"
            >
              {file.label && <strong className="mr-2 font-semibold">{file.label}</strong>}
              <span className="font-mono">{fileName(file.path)}</span>
            </button>
          ))}
        </div>
        {canCopy && <CopyButton key={path} what={path} />}
      </div>
      <div key={path} id={id} role="tabpanel" aria-labelledby={`${id}-${current}`}>
        {lines ? <FileCode path={path} lines={lines} /> : <FetchedCode path={path} />}
      </div>
    </figure>
  );
}

// In development the file can be edited while it is showing.
const FRESHNESS =
  process.env.NODE_ENV === "development" ? { refetchInterval: 1500 } : { staleTime: Infinity };

function FetchedCode({ path }: { path: string }): ReactNode {
  const queryFn = (): Promise<{ lines: string[] }> => api(`/source/${path}`);
  const { data, error, refetch } = useQuery({
    queryKey: ["source", path],
    queryFn,
    retry: 1,
    networkMode: "always",
    ...FRESHNESS,
  });
  if (data) return <FileCode path={path} lines={data.lines} />;
  if (!error)
    return (
      <p role="status" className="h-80 p-4">
        Loading…
      </p>
    );
  return (
    <EmptyState
      className="h-80"
      title="The file could not be loaded"
      hint={error.message}
      retry={refetch}
    />
  );
}

function FileCode({ path, lines }: { path: string; lines: string[] }): ReactNode {
  return (
    <CodeArea name={path}>
      <Highlighted lines={lines} />
    </CodeArea>
  );
}
