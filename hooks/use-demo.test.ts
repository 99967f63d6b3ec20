import { act, renderHook, waitFor } from "@testing-library/react";
import { expect, it } from "vitest";
import { mockApi, withQueries } from "@/test/query";
import { useDemo } from "./use-demo";
import { useNotifications } from "./use-notifications";

async function setUp(refuse = false) {
  let demo = { network: "normal", size: 10_000 };
  mockApi(({ pathname }, { method, body }) => {
    if (pathname.endsWith("notifications")) return demo.network === "failing" ? 400 : { items: [] };
    if (method === "PUT") return refuse ? 403 : (demo = { ...demo, ...JSON.parse(body) });
    return demo;
  });
  const { result } = renderHook(
    () => ({ ...useDemo(), notices: useNotifications().data }),
    withQueries(),
  );
  await waitFor(() =>
    expect(result.current).toMatchObject({ settings: demo, notices: { items: [] } }),
  );
  act(() => result.current.change({ network: "failing" }));
  return result;
}

it("shows a change at once, then drops the data fetched under the old settings", async () => {
  const result = await setUp();
  expect(result.current.settings).toEqual({ network: "failing", size: 10_000 });
  await waitFor(() => expect(result.current.notices).toBeUndefined());
});

it("goes back, with the reason, when a change is refused", async () => {
  const result = await setUp(true);
  await waitFor(() => expect(result.current.error?.message).toBe("Failed with 403"));
  expect(result.current.settings.network).toBe("normal");
});
