import { QueryClient, QueryClientProvider, useQuery } from "@tanstack/react-query";
import { render, screen } from "@testing-library/react";
import { renderToString } from "react-dom/server";
import { expect, it, vi } from "vitest";
import { useUserProfile } from "@/hooks/use-user-profile";
import { userQuery } from "@/lib/api/queries";
import { mockApi } from "@/test/query";
import { Seed } from "./seed";

function Menu() {
  return useQuery(userQuery("me")).data?.name ?? "Account";
}
function Page() {
  return useUserProfile({ userId: "me", renderSuccess: ({ name }) => <p>{`Hello, ${name}`}</p> });
}

// Two roots stand for two Suspense boundaries, which hydrate in whichever order their code arrives.
const PARTS = {
  header: (
    <Seed entries={[[userQuery("me").queryKey, { name: "Alice" }]]}>
      <Menu />
    </Seed>
  ),
  page: <Page />,
};
const ORDERS = [
  ["header", "page"],
  ["page", "header"],
];

it.each(ORDERS.flatMap((onServer) => ORDERS.map((inBrowser) => [onServer, inBrowser])))(
  "hydrates a page outside FirstData, rendered as %j and hydrated as %j",
  async (onServer, inBrowser) => {
    mockApi(() => new Promise(() => {}));
    const wrap = (client, name) => (
      <QueryClientProvider client={client}>{PARTS[name]}</QueryClientProvider>
    );
    const [serverClient, client] = [new QueryClient(), new QueryClient()];
    const html = Object.fromEntries(
      onServer.map((name) => [name, renderToString(wrap(serverClient, name))]),
    );
    expect(html.header).toBe("Alice");

    const onRecoverableError = vi.fn();
    for (const name of inBrowser) {
      const container = document.body.appendChild(document.createElement("div"));
      container.innerHTML = html[name];
      render(wrap(client, name), { container, hydrate: true, onRecoverableError });
    }
    await screen.findByText("Hello, Alice");
    expect(onRecoverableError).not.toHaveBeenCalled();
  },
);
