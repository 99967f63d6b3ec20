import { useRef, useState } from "react";
import { prepareImage, type ChosenImage } from "@/hooks/use-image-file";

/** A file that is being read has neither an image nor an error. */
export interface Entry {
  id: number;
  name: string;
  image?: ChosenImage;
  error?: string;
}

interface Images {
  entries: Entry[];
  add: (files: Iterable<File>) => void;
  remove: (id: number) => void;
}

export function useImages(limit: number): Images {
  const [entries, setEntries] = useState<Entry[]>([]);
  const lastId = useRef(0);
  const queue = useRef<Promise<void>>(undefined);

  /** An answer finds its entry by id, so one that was removed meanwhile stays removed. */
  function settle(id: number, getResult: (all: Entry[]) => Partial<Entry>): void {
    setEntries((all) =>
      all.map((each) => (each.id === id ? { ...each, ...getResult(all) } : each)),
    );
  }

  async function read(id: number, file: File): Promise<void> {
    try {
      const image = await prepareImage(file, { maxSize: 512 });
      const error = `“${file.name}” was not added, because the limit is ${limit} images.`;
      settle(id, (all) =>
        all.filter((each) => each.image).length < limit ? { image } : { error },
      );
    } catch (error) {
      settle(id, () => ({ error: (error as Error).message }));
    }
  }

  function add(files: Iterable<File>): void {
    for (const file of files) {
      const id = ++lastId.current;
      setEntries((all) => [...all, { id, name: file.name }]);
      queue.current = Promise.resolve(queue.current).then(() => read(id, file));
    }
  }

  return {
    entries,
    add,
    remove: (id) => setEntries((all) => all.filter((each) => each.id !== id)),
  };
}
