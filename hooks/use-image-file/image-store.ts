import type { ImageLabels } from "./labels";
import { readImage, type ScaledImage } from "./read-image";
import type { Refusal } from "./refusal";

/** The file as it was chosen, and its upright, scaled copy. */
export interface ChosenImage extends ScaledImage {
  file: File;
}

export interface ImageFileOptions {
  /** The longest side of the copy, in pixels. Default: 1024. */
  maxSize?: number;
  /** An image to show until one is chosen or it is cleared. */
  initialUrl?: string | null;
  /** Called with each accepted image, and with null when it is cleared. */
  onChange?: (image: ChosenImage | null) => void;
  /** Its words and messages, in place of the English ones. */
  labels?: Partial<ImageLabels>;
  /** How the numbers in its messages are written. Default: "en". */
  locale?: string;
}

/** The options that the components draw from. They reach them through the store. */
export type Shown = Pick<ImageLabels, "choose" | "preview" | "noImage" | "reading"> & {
  initialUrl: string | null;
};

export interface StoreState extends Shown {
  image: ChosenImage | null;
  failure: Refusal | Error | null;
  isReading: boolean;
  /** Whether `initialUrl` has been cleared away. */
  isCleared: boolean;
}

export interface ImageStore {
  getState: () => StoreState;
  subscribe: (listener: () => void) => () => void;
  set: (change: Partial<StoreState>) => void;
  /** Takes a file, or with undefined, refuses a drop that held none. */
  choose: (file: File | undefined, accept?: string) => Promise<void>;
  /** Drops a file that is still being read. */
  cancel: () => void;
  clear: () => void;
  reset: () => void;
}

const EMPTY = { image: null, failure: null, isReading: false, isCleared: false };

/** What a preview shows. */
export function getPreviewUrl({ image, isCleared, initialUrl }: StoreState): string | null {
  return image?.imageDataUrl ?? (isCleared ? null : initialUrl);
}

/** Holds one hook's image outside React, where components that were made once can read it. */
export function createImageStore(shown: Shown, getOptions: () => ImageFileOptions): ImageStore {
  const listeners = new Set<() => void>();
  let state: StoreState = { ...EMPTY, ...shown };
  // Reads finish in any order; only the one holding the latest ticket may write.
  let latestTicket = 0;

  function set(change: Partial<StoreState>): void {
    const keys = Object.keys(change) as (keyof StoreState)[];
    if (keys.every((key) => change[key] === state[key])) return;
    state = { ...state, ...change };
    listeners.forEach((listener) => listener());
  }

  function empty(isCleared: boolean): void {
    latestTicket++;
    const isLoss = state.image !== null || (isCleared && !state.isCleared);
    set({ ...EMPTY, isCleared });
    if (isLoss) getOptions().onChange?.(null);
  }

  return {
    getState: () => state,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    set,
    async choose(file, accept) {
      if (!file) return set({ failure: { code: "notAFile" } });
      const ticket = ++latestTicket;
      set({ failure: null, isReading: true });
      const size = getOptions().maxSize ?? 1024;
      const reading = accept ? readImage(file, size, accept) : readImage(file, size);
      const copy = await reading.catch((failure: Refusal | Error) => {
        if (ticket === latestTicket) set({ failure, isReading: false });
      });
      if (!copy || ticket !== latestTicket) return;
      const image = { file, ...copy };
      set({ image, isReading: false });
      getOptions().onChange?.(image);
    },
    cancel() {
      latestTicket++;
      set({ isReading: false });
    },
    clear: () => empty(state.initialUrl !== null),
    reset: () => empty(false),
  };
}
