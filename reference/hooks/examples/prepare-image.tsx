"use client";

import { useState, type ChangeEvent, type ReactNode } from "react";
import { prepareImage } from "@/hooks/prepare-image";

export default function Copies(): ReactNode {
  const [lines, setLines] = useState<string[]>([]);

  async function onChange({ target }: ChangeEvent<HTMLInputElement>): Promise<void> {
    for (const file of Array.from(target.files ?? [])) {
      const line = await prepareImage(file, { maxSize: 512 }).then(
        ({ name, blob }) => `${file.name} became ${name}, of ${Math.ceil(blob.size / 1000)} kB.`,
        (error: Error) => error.message,
      );
      setLines((earlier) => [...earlier, line]);
    }
  }

  return (
    <>
      <label className="grid w-full grid-cols-1 gap-1.5">
        Images
        <input
          type="file"
          accept="image/*"
          multiple
          onChange={onChange}
          className="file:mr-2 file:h-8 file:rounded-md file:border file:px-3"
        />
      </label>
      <div role="status" className="wrap-anywhere">
        {lines.map((line, index) => (
          <p key={index}>{line}</p>
        ))}
      </div>
    </>
  );
}
