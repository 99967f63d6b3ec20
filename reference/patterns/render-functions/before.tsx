import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { userQuery } from "@/lib/api/queries";

export default function Greeting(): ReactNode {
  // Every caller repeats this ladder.
  const { data, error } = useQuery(userQuery("user-123"));
  if (data === null) return <p>Not found.</p>;
  if (data) return <p>{`Hello, ${data.firstName}`}</p>;
  if (error) return <p>{error.message}</p>;
  return <p>Loading…</p>;
}
