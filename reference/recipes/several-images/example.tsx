"use client";

import { useRef, type ReactNode } from "react";
import { useImages } from "./use-images";

const LIMIT = 5;

export default function Gallery(): ReactNode {
  const { entries, add, remove } = useImages(LIMIT);
  const inputRef = useRef<HTMLInputElement>(null);
  const count = entries.filter(({ image }) => image).length;

  function removeEntry(id: number): void {
    remove(id);
    // The button goes with its entry.
    inputRef.current?.focus();
  }

  return (
    <>
      <label
        onDragOver={(event) => event.preventDefault()}
        onDrop={(event) => {
          event.preventDefault();
          add(event.dataTransfer.files);
        }}
        className="relative grid h-20 w-full cursor-pointer place-items-center rounded-lg border border-dashed border-input text-muted-foreground hover:bg-muted has-focus-visible:outline-2"
      >
        Choose or drop images
        <input
          ref={inputRef}
          type="file"
          accept="image/*"
          multiple
          className="sr-only"
          onChange={({ target }) => {
            add(target.files ?? []);
            // This lets the same file be chosen again.
            target.value = "";
          }}
        />
      </label>
      <p role="status">{`${count} of ${LIMIT} images`}</p>
      <ul className="grid w-full grid-cols-1 gap-2 empty:hidden">
        {entries.map(({ id, name, image, error }) => (
          <li key={id} className="flex min-h-12 items-center gap-3 wrap-anywhere">
            {image && (
              <img
                src={image.imageDataUrl}
                alt={`Preview of ${name}`}
                className="size-12 rounded-md object-cover"
              />
            )}
            {error ? (
              <span key="error" role="alert" className="flex-1 text-destructive">
                {error}
              </span>
            ) : (
              <span className="flex-1">{image ? name : `Reading ${name}…`}</span>
            )}
            <span className="shrink-0">
              <button aria-label={`Remove ${name}`} onClick={() => removeEntry(id)}>
                Remove
              </button>
            </span>
          </li>
        ))}
      </ul>
    </>
  );
}
