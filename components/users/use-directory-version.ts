import { useQuery } from "@tanstack/react-query";
import { directoryVersionQuery } from "@/lib/api/queries";

/** A number that changes when the demo controls resize or reset the directory. */
export function useDirectoryVersion(): number {
  return useQuery(directoryVersionQuery).data ?? 0;
}
