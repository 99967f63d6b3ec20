"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";
import { setNavigate } from "@/lib/history/history";

/** Lends the router to the history module, which starts before there is one. */
export function HistoryRouter(): null {
  const router = useRouter();
  useEffect(() => setNavigate((url) => router.replace(url, { scroll: false })), [router]);
  return null;
}
