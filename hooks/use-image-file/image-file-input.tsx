"use client";

import {
  useEffect,
  useRef,
  useState,
  useSyncExternalStore,
  type ComponentProps,
  type ReactNode,
} from "react";
import { twMerge } from "tailwind-merge";
import { getFocused, getTarget } from "../../lib/hookboard/elements";
import { setsSize } from "../../lib/hookboard/props";
import { wrapText } from "../../lib/hookboard/wrap-text";
import { getPreviewUrl, type ImageStore } from "./image-store";
import { useFormField } from "./use-form-field";

/** `className` and `children` go to the visible label; the rest go to its file input. */
export type ImageFileInputProps = Omit<ComponentProps<"input">, "type" | "value" | "multiple">;

// The fields that a paste is meant for while they have focus, wherever the pointer is.
const TAKES_PASTE =
  "textarea, input:not([type=radio], [type=checkbox], [type=range], [type=color], [type=button], [type=submit], [type=reset])";

/** A labelled file input that also takes a drop, and a paste while it is focused or hovered. */
export function ImageDropZone({
  store,
  accept,
  required,
  onChange,
  className,
  children,
  ...props
}: ImageFileInputProps & { store: ImageStore }): ReactNode {
  const state = useSyncExternalStore(store.subscribe, store.getState, store.getState);
  const zoneRef = useRef<HTMLLabelElement>(null);
  const { pick, takeFiles } = useFormField(zoneRef, store);
  const [isDraggedOver, setIsDraggedOver] = useState(false);

  // Browsers disagree on where a paste lands when nothing editable has focus, so listen above.
  useEffect(() => {
    const onPaste = (event: ClipboardEvent): void => {
      const zone = zoneRef.current;
      const file = findImage(event.clipboardData?.files);
      if (!zone || !file || event.defaultPrevented || isDisabled(zone)) return;
      const isAimedHere =
        zone.contains(getTarget(event)) ||
        zone.contains(getFocused()) ||
        (zone.matches(":hover") && !getFocused()?.matches(TAKES_PASTE));
      if (!isAimedHere) return;
      event.preventDefault();
      pick(file);
    };
    document.addEventListener("paste", onPaste);
    return () => document.removeEventListener("paste", onPaste);
  }, [pick]);

  return (
    <label
      ref={zoneRef}
      data-slot="image-file-input"
      onDragOver={(event) => {
        event.preventDefault();
        if (!isDisabled(event.currentTarget)) setIsDraggedOver(true);
      }}
      onDragLeave={({ currentTarget, relatedTarget }) => {
        // It also fires when the pointer moves on to a child.
        const isInside = relatedTarget instanceof Node && currentTarget.contains(relatedTarget);
        if (!isInside) setIsDraggedOver(false);
      }}
      onDrop={(event) => {
        event.preventDefault();
        setIsDraggedOver(false);
        const file = findImage(event.dataTransfer.files);
        if (isDisabled(event.currentTarget)) return;
        if (file) pick(file);
        else void store.choose(undefined);
      }}
      className={twMerge(
        "relative grid cursor-pointer place-items-center rounded-lg border border-dashed p-3",
        "text-center text-sm text-muted-foreground outline-offset-2 outline-ring not-has-disabled:hover:bg-muted",
        "has-focus-visible:outline-2 has-disabled:cursor-not-allowed has-disabled:opacity-60",
        !setsSize(className, "h") && "min-h-16",
        "border-input",
        className,
        isDraggedOver && "border-primary bg-muted",
      )}
    >
      {wrapText(children === undefined ? state.choose : children)}
      <input
        accept={accept ?? "image/*"}
        // An image that it started with is as good as a choice.
        required={required && (state.image !== null || getPreviewUrl(state) === null)}
        aria-invalid={state.failure !== null}
        aria-busy={state.isReading}
        {...props}
        type="file"
        className="sr-only"
        onChange={(event) => {
          const file = findImage(takeFiles(() => onChange?.(event)));
          if (file && !event.defaultPrevented) void store.choose(file, accept);
        }}
      />
    </label>
  );
}

/** Of several files, the first that claims to be an image; failing that, the first. */
function findImage(list: FileList | File[] | null | undefined): File | undefined {
  const files = Array.from(list ?? []);
  return files.find((file) => file.type.startsWith("image/")) ?? files[0];
}

/** Asks the DOM, which also knows of a disabled `<fieldset>` above. */
function isDisabled(zone: HTMLElement): boolean {
  return zone.querySelector("input:disabled") !== null;
}
