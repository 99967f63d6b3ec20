import { readImage, type ScaledImage } from "./read-image";

/** The file as it was chosen, and its upright, scaled copy. */
export interface ChosenImage extends ScaledImage {
  file: File;
}

export interface ImageFileOptions {
  /** The longest side of the copy, in pixels. Default 1024. */
  maxSize?: number;
  /** Called with each accepted image, and with null when it is cleared. */
  onChange?: (image: ChosenImage | null) => void;
}

export interface ImageState {
  file: File | null;
  blob: Blob | null;
  imageDataUrl: string | null;
  /** Why the last file was refused. The image from before it stays. */
  error: string | null;
  isReading: boolean;
}

export interface ImageStore {
  getState: () => ImageState;
  subscribe: (listener: () => void) => () => void;
  choose: (file: File) => Promise<void>;
  /** Drops a file that is still being read. */
  cancel: () => void;
  clear: () => void;
}

const EMPTY: ImageState = {
  file: null,
  blob: null,
  imageDataUrl: null,
  error: null,
  isReading: false,
};

/** Holds one hook's image outside React, where components that were made once can read it. */
export function createImageStore(getOptions: () => ImageFileOptions): ImageStore {
  const listeners = new Set<() => void>();
  let state = EMPTY;
  // Reads finish in any order; only the one holding the latest ticket may write.
  let latestTicket = 0;

  function set(change: Partial<ImageState>): void {
    state = { ...state, ...change };
    listeners.forEach((listener) => listener());
  }

  return {
    getState: () => state,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    async choose(file) {
      const ticket = ++latestTicket;
      set({ error: null, isReading: true });
      const copy = await readImage(file, getOptions().maxSize ?? 1024).catch((error: Error) => {
        if (ticket === latestTicket) set({ error: error.message, isReading: false });
      });
      if (!copy || ticket !== latestTicket) return;
      set({ file, ...copy, isReading: false });
      getOptions().onChange?.({ file, ...copy });
    },
    cancel() {
      latestTicket++;
      if (state.isReading) set({ isReading: false });
    },
    clear() {
      latestTicket++;
      const hadImage = state.file !== null;
      set(EMPTY);
      if (hadImage) getOptions().onChange?.(null);
    },
  };
}
