"use client";

import { useState, type ReactNode } from "react";
import { useSearchInput } from "@/hooks/use-search-input";

export default function Search(): ReactNode {
  // In a table, pass the `filtering` that `useTable` or `useServerTable` returns.
  const [filterText, setFilterText] = useState("");
  const { inputProps, clear } = useSearchInput({ filterText, setFilterText }, { delay: 300 });
  return (
    <>
      {/* Your library's text input goes here, such as MUI's TextField. */}
      <input {...inputProps} aria-label="Search" placeholder="Type, then pause" />
      <button onClick={clear}>Clear</button>
      <p>{filterText ? `Searching for “${filterText}”` : "No search"}</p>
    </>
  );
}
