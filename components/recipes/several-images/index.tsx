"use client";

import { useRef, useState, useSyncExternalStore, type ReactNode } from "react";
import { useStableCallback } from "../../../hooks/use-stable-callback";
import { Screen } from "../parts/screen";
import { api as defaultApi } from "./api";
import { DropZone } from "./drop-zone";
import { ImageRow } from "./image-row";
import type { ImagesApi } from "./types";
import { createUploadQueue } from "./upload-queue";

interface ImagesScreenProps {
  /** Called with the server's answer for each uploaded image, whenever that list changes. */
  onChange?: (results: unknown[]) => void;
  api?: ImagesApi;
}

const LIMIT = 5;

/** Uploads several images, each with its own progress, Cancel and Retry. */
export function ImagesScreen({ onChange, api = defaultApi }: ImagesScreenProps): ReactNode {
  const upload = useStableCallback(api.upload);
  const onUploadedChange = useStableCallback((results: unknown[]) => onChange?.(results));
  const [queue] = useState(() => createUploadQueue({ upload, onUploadedChange, limit: LIMIT }));
  const { entries, notices } = useSyncExternalStore(queue.subscribe, queue.get, queue.get);
  const inputRef = useRef<HTMLInputElement>(null);

  const count = entries.filter(({ image }) => image).length;
  const uploadedCount = entries.filter(({ status }) => status === "uploaded").length;

  function remove(id: number): void {
    queue.remove(id);
    // The button goes with its row.
    inputRef.current?.focus({ preventScroll: true });
  }

  return (
    <Screen title="Images">
      <DropZone inputRef={inputRef} onFiles={queue.add} />
      <div role="status" className="grid gap-1 wrap-anywhere">
        <p className="flex justify-between gap-3 text-muted-foreground">
          <span>{`${count} of ${LIMIT} images`}</span>{" "}
          {count > 0 && <span>{`${uploadedCount} uploaded`}</span>}
        </p>
        {notices.map((notice, index) => (
          <p key={index}>{notice}</p>
        ))}
      </div>
      <ul aria-label="Images" className="divide-y divide-border empty:hidden">
        {entries.map((entry) => (
          <ImageRow
            key={entry.id}
            entry={entry}
            onCancel={() => queue.cancel(entry.id)}
            onRetry={() => queue.retry(entry.id)}
            onRemove={() => remove(entry.id)}
          />
        ))}
      </ul>
    </Screen>
  );
}
