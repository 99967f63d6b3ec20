import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";

const userQuery = {
  queryKey: ["me"],
  queryFn: async () => ({ name: "Alice" }),
};

export default function Greeting(): ReactNode {
  // Every caller repeats this ladder.
  const { data, error } = useQuery(userQuery);
  if (data === null) return <p>Not found.</p>;
  if (data) return <p>{`Hello, ${data.name}`}</p>;
  if (error) return <p>{error.message}</p>;
  return <p>Loading…</p>;
}
