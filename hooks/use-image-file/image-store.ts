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
  /** Replaces the English text and error messages. */
  labels?: Partial<ImageLabels>;
  /** The locale for formatting numbers in messages. Default: "en". */
  locale?: string;
}

/** The options that the components render. They read them from the store. */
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
  /** Reads a file. Pass undefined for a drop that had no file, which sets an error. */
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
  // Reads can finish in any order. Each gets a number, and only the latest may set the state.
  let latestRead = 0;

  function set(change: Partial<StoreState>): void {
    const keys = Object.keys(change) as (keyof StoreState)[];
    if (keys.every((key) => change[key] === state[key])) return;
    state = { ...state, ...change };
    listeners.forEach((listener) => listener());
  }

  function empty(isCleared: boolean): void {
    latestRead++;
    const hadImage = state.image !== null || (isCleared && !state.isCleared);
    set({ ...EMPTY, isCleared });
    if (hadImage) getOptions().onChange?.(null);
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
      const thisRead = ++latestRead;
      set({ failure: null, isReading: true });
      const reading = readImage(file, getOptions().maxSize ?? 1024, accept);
      const copy = await reading.catch((failure: Refusal | Error) => {
        if (thisRead === latestRead) set({ failure, isReading: false });
      });
      if (!copy || thisRead !== latestRead) return;
      const image = { file, ...copy };
      set({ image, isReading: false });
      getOptions().onChange?.(image);
    },
    cancel() {
      latestRead++;
      set({ isReading: false });
    },
    clear: () => empty(state.initialUrl !== null),
    reset: () => empty(false),
  };
}
