import { useSearchParams } from "next/navigation";
import { createLoader, createSerializer, type inferParserType, type ParserMap } from "nuqs/server";
import { isLeaving, setDestination } from "@/lib/history/destination";

type SetParams<Parsers extends ParserMap> = (
  change: Partial<inferParserType<Parsers>>,
  method?: "pushState" | "replaceState",
) => void;

/**
 * Keeps the view of the page at `pathname` in its URL. Next.js drops a navigation that is under way
 * when the address is written to. So this writes at once, where nuqs's own hook waits in a queue,
 * and not at all once the user has followed a link.
 */
export function useUrlParams<Parsers extends ParserMap>(
  pathname: string,
  parsers: Parsers,
): [params: inferParserType<Parsers>, setParams: SetParams<Parsers>] {
  const searchParams = useSearchParams();

  const setParams: SetParams<Parsers> = (change, method = "pushState") => {
    if (isLeaving() || location.pathname !== pathname) return;
    setDestination();
    const query = createSerializer(parsers)(searchParams, change);
    history[method](null, "", pathname + query + location.hash);
  };

  return [createLoader(parsers)(searchParams), setParams];
}
