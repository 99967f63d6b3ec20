import { useState, type ReactNode } from "react";

export default function PhotoField(): ReactNode {
  // The caller wires the parts to each other.
  const [url, setUrl] = useState<string | null>(null);

  function choose(file: File | undefined): void {
    if (!file) return;
    if (url) URL.revokeObjectURL(url);
    setUrl(URL.createObjectURL(file));
  }

  return (
    <>
      {url ? <img src={url} alt="Preview" /> : "No image"}
      <label>
        Photo
        <input
          type="file"
          onChange={(e) => choose(e.target.files?.[0])}
        />
      </label>
    </>
  );
}
