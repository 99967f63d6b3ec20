import { useSearchParams } from "next/navigation";
import { createLoader, createSerializer, type inferParserType, type ParserMap } from "nuqs/server";
import { useSyncExternalStore } from "react";
import { isLeaving, setDestination } from "@/lib/history/destination";
import { getAddress, subscribeToAddress, writeAddress } from "@/lib/history/history";

type Change<Parsers extends ParserMap> = Partial<inferParserType<Parsers>>;
type SetParams<Parsers extends ParserMap> = (
  change: Change<Parsers> | ((now: inferParserType<Parsers>) => Change<Parsers>),
  method?: "pushState" | "replaceState",
) => void;

/**
 * Keeps the view of the page at `pathname` in its URL. Next.js drops a navigation that is under way
 * when the address is written to. So this writes at once, where nuqs's own hook waits in a queue,
 * and not at all once the user has followed a link. It reads the address itself, so that the view
 * never waits for the router.
 */
export function useUrlParams<Parsers extends ParserMap>(
  pathname: string,
  parsers: Parsers,
): [params: inferParserType<Parsers>, setParams: SetParams<Parsers>] {
  // This is the search on the server, and while the router renders this page ahead of its address.
  const routerSearch = `?${useSearchParams()}`;
  const readSearch = (): string =>
    getAddress().pathname === pathname
      ? `?${new URLSearchParams(getAddress().search)}`
      : routerSearch;
  const search = useSyncExternalStore(subscribeToAddress, readSearch, () => routerSearch);
  const parse = createLoader(parsers);

  const setParams: SetParams<Parsers> = (change, method = "pushState") => {
    if (isLeaving() || getAddress().pathname !== pathname) return;
    setDestination();
    const now = new URLSearchParams(getAddress().search);
    const changed = typeof change === "function" ? change(parse(now)) : change;
    writeAddress(method, pathname + createSerializer(parsers)(now, changed) + location.hash);
  };

  return [parse(search), setParams];
}
