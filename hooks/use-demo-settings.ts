import { useQuery } from "@tanstack/react-query";
import { DEFAULT_DEMO, type DemoSettings } from "../lib/api/types";
import { demoQuery } from "../lib/api/queries";

/** The demo settings in effect. `useDemo` changes them. */
export function useDemoSettings(): DemoSettings {
  return useQuery(demoQuery).data ?? DEFAULT_DEMO;
}
