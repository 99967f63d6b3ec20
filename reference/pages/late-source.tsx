"use client";

import { useState, type ReactNode } from "react";
import { useQueryRenderer } from "@/hooks/use-query-renderer";
import { api } from "@/lib/api/client";
import { Fold } from "./fold";
import { fileName, SourceBlock } from "./source-block";

/** A file that is fetched when it shows, so that it weighs on no page. */
export function LateSource({ path }: { path: string }): ReactNode {
  const queryFn = (): Promise<{ lines: string[] }> => api(`/source/${path}`);
  return useQueryRenderer(
    { queryKey: ["source", path], queryFn, staleTime: Infinity, retry: 1 },
    { renderSuccess: ({ lines }) => <SourceBlock path={path} lines={lines} /> },
  );
}

/** The same, in a fold. */
export function LateFold({ path }: { path: string }): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <Fold summary={fileName(path)} onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      {isOpen && <LateSource path={path} />}
    </Fold>
  );
}
