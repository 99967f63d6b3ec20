import { useQuery } from "@tanstack/react-query";
import Link from "next/link";
import { useId, useState, type KeyboardEvent, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Modal } from "@/hooks/modal-layer/modal";
import { api } from "@/lib/api/client";
import { createFinder, type Entry } from "./find";

export interface SearchDialogProps {
  isOpen: boolean;
  onClose: () => void;
}

/** Finds patterns, hooks, options and headings. */
export default function SearchDialog({ isOpen, onClose }: SearchDialogProps): ReactNode {
  return (
    <Modal
      aria-label="Search the reference"
      isOpen={isOpen}
      onDismiss={onClose}
      className="fixed inset-x-0 top-[min(12dvh,6rem)] mx-auto block w-[min(36rem,100%-2rem)] overflow-hidden rounded-xl border bg-background text-foreground shadow-2xl not-open:hidden"
    >
      <Finder onClose={onClose} />
    </Modal>
  );
}

function Finder({ onClose }: Pick<SearchDialogProps, "onClose">): ReactNode {
  const id = useId();
  const [{ query, active }, setView] = useState({ query: "", active: 0 });
  const index = useQuery({
    queryKey: ["search-index"],
    queryFn: async () => createFinder(await api<Entry[]>("/search-index")),
    staleTime: Infinity,
    networkMode: "always",
    retry: 1,
  });
  const results = index.data?.(query) ?? [];
  const getOption = (at: number): HTMLElement | null => document.getElementById(`${id}-${at}`);

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
    if (step === undefined || event.nativeEvent.isComposing || results.length === 0) return;
    event.preventDefault();
    const next = (active + step + results.length) % results.length;
    setView({ query, active: next });
    if (step === 0) getOption(next)?.click();
    else getOption(next)?.scrollIntoView({ block: "nearest" });
  }

  function go(href: string): void {
    onClose();
    // Next.js does not scroll if the address stays the same.
    const { href: url, hash } = new URL(href, location.href);
    if (url !== location.href) return;
    (document.getElementById(hash.slice(1)) ?? document.body).scrollIntoView();
  }

  function describe(): string {
    if (!index.data) return index.error?.message ?? "Loading…";
    if (results.length === 0) return "Nothing matches. Try a hook’s name, or fewer words.";
    return `${results.length} shown. ↑ ↓ to choose, Enter to open.`;
  }

  return (
    <>
      <div className="flex items-center gap-2 border-b p-2">
        <input
          autoFocus
          role="combobox"
          aria-label="Search the reference"
          aria-autocomplete="list"
          aria-controls={id}
          aria-expanded={results.length > 0}
          aria-activedescendant={results.length > 0 ? `${id}-${active}` : undefined}
          placeholder="A pattern, a hook, a problem…"
          autoComplete="off"
          spellCheck={false}
          value={query}
          onChange={({ target }) => setView({ query: target.value, active: 0 })}
          onKeyDown={onKeyDown}
          className="h-9 min-w-0 flex-1 rounded-md px-2 text-base placeholder:text-muted-foreground"
        />
        <Button variant="ghost" onClick={onClose}>
          Close
        </Button>
      </div>
      <div
        key={query}
        id={id}
        role="listbox"
        aria-label="Results"
        tabIndex={-1}
        className="max-h-[min(26rem,55dvh,80dvh-4rem-var(--status-height,0px))] overflow-y-auto p-2 empty:hidden"
      >
        {results.map(({ kind, title, place, href, excerpt }, at) => (
          <Link
            key={href}
            id={`${id}-${at}`}
            href={href}
            role="option"
            aria-selected={at === active}
            tabIndex={-1}
            prefetch={false}
            onNavigate={() => go(href)}
            className="grid grid-cols-[minmax(0,1fr)_auto] items-center gap-x-3 rounded-md px-2.5 py-1.5 hover:bg-muted aria-selected:bg-primary/10 forced-colors:aria-selected:outline-2"
          >
            <span className="truncate font-medium">{title.replaceAll("`", "")}</span>
            <span className="row-span-2 text-xs text-muted-foreground">{kind}</span>
            <span className="truncate text-xs text-muted-foreground">
              {place.replaceAll("`", "")}
            </span>
            {excerpt && (
              <span className="col-span-full mt-0.5 line-clamp-2 text-xs">
                <span>{excerpt.before}</span>
                <mark className="rounded-xs bg-primary/15 font-semibold text-foreground">
                  {excerpt.match}
                </mark>
                <span>{excerpt.after}</span>
              </span>
            )}
          </Link>
        ))}
      </div>
      <div className="flex items-center justify-between gap-3 bg-muted/50 px-4 py-2 text-xs text-muted-foreground">
        <p role="status">{describe()}</p>
        {index.isError && <Button onClick={() => index.refetch()}>Retry</Button>}
      </div>
    </>
  );
}
