import type { Check } from "@/reference/exercise/check/driver";

export const check: Check = async (page) => {
  await page.click("Load the post");
  page.expectText(/Hello, hooks · \d+/, "Hello, hooks · 0");
  await page.click("Hello, hooks");
  page.expectText(/Hello, hooks · \d+/, "Hello, hooks · 1");

  // A component that is defined during render is a new type each time, and loses its state.
  await page.rerender();
  page.expectText(/Hello, hooks · \d+/, "Hello, hooks · 1");

  const { queryClient } = page;
  await page.step("renamed the post", () => queryClient.setQueriesData({}, "Goodbye"));
  page.expectText(/\w+(?= · \d)/, "Goodbye", "the title");

  // A spare hook in one other render function evens out the count for two states, but not for all.
  await page.step("made the post not found", () => queryClient.setQueriesData({}, null));
  const failure = { status: "error", data: undefined, error: new Error("Offline") } as const;
  await page.step("made it fail", () => {
    for (const query of queryClient.getQueryCache().getAll()) query.setState(failure);
  });

  await page.mountTwice();
  await page.click("Load the post");
  await page.wait(500);
  page.expectText(/Hello, hooks · \d+/, "Hello, hooks · 0");
};
