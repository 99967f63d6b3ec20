import { useEffect, useRef, type RefObject } from "react";
import { useFormReset } from "../../lib/hookboard/form-reset";
import { useStableCallback } from "../use-stable-callback";
import type { ChosenImage, ImageStore } from "./image-store";

// Bundlers replace this. It is declared here so that a project needs no Node types.
declare const process: { env: { NODE_ENV?: string } };

interface FormField {
  /** Puts a file in the input and fires a change event, as the browser's picker does. */
  pick: (file: File) => void;
  /** Call it on each change event. It runs the caller's handler, and returns the files to read. */
  takeFiles: (callHandler: () => void) => File[];
}

/** Makes the native input hold the scaled copy, so that its form submits and validates that. */
export function useFormField(zoneRef: RefObject<HTMLElement | null>, store: ImageStore): FormField {
  const getInput = useStableCallback(() =>
    zoneRef.current!.querySelector<HTMLInputElement>("input[type=file]")!,
  );
  const transferRef = useRef<DataTransfer>(null);
  const isInHandler = useRef(false);
  const picked = useRef<File[]>(null);

  // React Hook Form keeps the FileList that it saw on change. So the input always gets the same
  // list, and the copy replaces the original in it.
  const setFiles = useStableCallback((input: HTMLInputElement, files: File[]): void => {
    // jsdom has no way to make a FileList.
    if (typeof DataTransfer === "undefined") return;
    const transfer = (transferRef.current ??= new DataTransfer());
    transfer.items.clear();
    for (const file of files) transfer.items.add(file);
    input.files = transfer.files;
  });

  const showCopy = useStableCallback((): void => {
    if (!zoneRef.current || isInHandler.current) return;
    const { image } = store.getState();
    const input = getInput();
    input.value = "";
    setFiles(input, image ? [toCopy(image)] : []);
  });

  useEffect(() => {
    const input = getInput();
    if (store.getState().image) showCopy();
    return store.subscribe(() => {
      const { isReading, reading } = store.getState();
      input.setCustomValidity(isReading && input.name ? reading : "");
      if (!isReading) showCopy();
    });
  }, [store, getInput, showCopy]);

  const onReset = useStableCallback((isAfterAction: boolean): void => {
    // The browser empties the input after this event.
    if (isAfterAction) setTimeout(showCopy);
    else store.reset();
  });
  useFormReset(getInput, onReset);

  const pick = useStableCallback((file: File): void => {
    picked.current = [file];
    setFiles(getInput(), [file]);
    getInput().dispatchEvent(new Event("change", { bubbles: true }));
  });

  function takeFiles(callHandler: () => void): File[] {
    const input = getInput();
    const files = picked.current ?? Array.from(input.files ?? []);
    picked.current = null;
    setFiles(input, files);
    // The original stays just long enough for the handlers and validators of this event.
    setTimeout(showCopy);

    // A handler can refuse the file by emptying the input, with `event.target.value = ""`.
    const hadFiles = Boolean(input.files?.length);
    isInHandler.current = true;
    try {
      callHandler();
    } finally {
      isInHandler.current = false;
    }
    const isRefused = hadFiles && !input.files?.length;
    if (isRefused && process.env.NODE_ENV !== "production") {
      console.warn(
        "ImageFileInput dropped the image, because its onChange emptied the input. Picking the same file again needs no such line. To refuse a file, call event.preventDefault().",
      );
    }
    return isRefused ? [] : files;
  }

  return { pick, takeFiles };
}

function toCopy({ file, blob }: ChosenImage): File {
  const extension = blob.type.replace("image/", "").replace("jpeg", "jpg");
  const name = `${file.name.replace(/\.[^.]*$/, "")}.${extension}`;
  return new File([blob], name, { type: blob.type });
}
