import { prepareImage, type PreparedImage } from "../../../hooks/prepare-image";
import { guardUnload } from "../parts/guard-unload";
import { toPlainError } from "../parts/request";
import { createStore, type Store } from "../parts/store";
import type { ImagesApi } from "./types";

export interface Entry {
  id: number;
  /** The name of the file that the user chose. */
  name: string;
  status: "reading" | "refused" | "waiting" | "uploading" | "failed" | "canceled" | "uploaded";
  /** The scaled copy. An entry that is being read or was refused has none. */
  image?: PreparedImage;
  /** From 0 to 1. */
  progress?: number;
  error?: string;
  /** What the server answered. */
  result?: unknown;
}

interface QueueState {
  entries: Entry[];
  /** Names the files of the last choice that were there already. */
  notices: string[];
}

export interface UploadQueue extends Omit<Store<QueueState>, "set"> {
  add: (files: File[]) => void;
  cancel: (id: number) => void;
  retry: (id: number) => void;
  remove: (id: number) => void;
}

interface QueueOptions extends ImagesApi {
  /** How many images it takes. */
  limit: number;
  onUploadedChange: (results: unknown[]) => void;
}

const AT_ONCE = 3;
const MAX_SIZE = 1600;
/** An upload may take as long as it needs, but it must not stand still for this long. */
const STALL_MS = 30_000;

function isActive({ status }: Entry): boolean {
  return status === "reading" || status === "waiting" || status === "uploading";
}

/** Reads files one at a time and uploads a few at once. Each file fails or succeeds by itself. */
export function createUploadQueue({ upload, limit, onUploadedChange }: QueueOptions): UploadQueue {
  const store = createStore<QueueState>({ entries: [], notices: [] });
  guardUnload(store, ({ entries }) => entries.some(isActive));
  const stoppers = new Map<number, () => void>();
  let lastId = 0;
  // A decoded photo can take hundreds of megabytes, so each read waits for the one before it.
  let reading = Promise.resolve();

  const find = (id: number): Entry | undefined =>
    store.get().entries.find((each) => each.id === id);

  function update(id: number, change: Partial<Entry>): void {
    const entries = store
      .get()
      .entries.map((each) => (each.id === id ? { ...each, ...change } : each));
    store.set({ ...store.get(), entries });
  }

  /** Stops an entry's upload if it has one, gives it a new status, and fills the free places. */
  function moveTo(id: number, change: Partial<Entry>): void {
    stoppers.get(id)?.();
    stoppers.delete(id);
    const wasUploaded = find(id)?.status === "uploaded";
    update(id, { error: undefined, progress: 0, ...change });
    for (const entry of store.get().entries) {
      if (entry.status === "waiting" && stoppers.size < AT_ONCE) start(entry.id, entry.image!);
    }
    if (wasUploaded || change.status === "uploaded") {
      const uploaded = store.get().entries.filter(({ status }) => status === "uploaded");
      onUploadedChange(uploaded.map(({ result }) => result));
    }
  }

  function start(id: number, { blob, name }: PreparedImage): void {
    const controller = new AbortController();
    const { signal } = controller;
    let timer: ReturnType<typeof setTimeout>;
    stoppers.set(id, () => {
      clearTimeout(timer);
      controller.abort();
    });

    // Once this try has been stopped, nothing that it reports may reach the entry.
    function end(change: Partial<Entry>): void {
      if (!signal.aborted) moveTo(id, change);
    }
    function fail(thrown: unknown): void {
      end({ status: "failed", error: toPlainError(thrown).message });
    }
    function onProgress(progress: number): void {
      if (signal.aborted) return;
      clearTimeout(timer);
      timer = setTimeout(fail, STALL_MS, new Error("The server did not answer in time."));
      update(id, { status: "uploading", progress });
    }

    onProgress(0);
    const file = new File([blob], name, { type: blob.type });
    new Promise((resolve) => resolve(upload(file, { onProgress, signal }))).then(
      (result) => end({ status: "uploaded", result }),
      fail,
    );
  }

  async function read(id: number, file: File): Promise<void> {
    if (!find(id)) return;
    try {
      const image = await prepareImage(file, { maxSize: MAX_SIZE });
      if (find(id)) accept(id, image);
    } catch (error) {
      moveTo(id, { status: "refused", error: (error as Error).message });
    }
  }

  function accept(id: number, image: PreparedImage): void {
    const { name } = image.file;
    const accepted = store.get().entries.filter((each) => each.image);
    // By content, because one photo can have two names, and two photos can have one.
    const twin = accepted.find((each) => each.image?.imageDataUrl === image.imageDataUrl);
    if (twin) {
      remove(id);
      const notice = `“${name}” is already here${twin.name === name ? "" : `, as “${twin.name}”`}.`;
      store.set({ ...store.get(), notices: [...store.get().notices, notice] });
    } else if (accepted.length >= limit) {
      const error = `“${name}” was not added, because the limit is ${limit} images.`;
      moveTo(id, { status: "refused", error });
    } else {
      moveTo(id, { status: "waiting", image });
    }
  }

  function add(files: File[]): void {
    for (const file of files) {
      const id = ++lastId;
      const entry: Entry = { id, name: file.name, status: "reading" };
      store.set({ entries: [...store.get().entries, entry], notices: [] });
      reading = reading.then(() => read(id, file));
    }
  }

  function remove(id: number): void {
    moveTo(id, { status: "canceled" });
    store.set({ ...store.get(), entries: store.get().entries.filter((each) => each.id !== id) });
  }

  return {
    get: store.get,
    subscribe: store.subscribe,
    add,
    remove,
    cancel: (id) => moveTo(id, { status: "canceled" }),
    retry: (id) => moveTo(id, { status: "waiting" }),
  };
}
