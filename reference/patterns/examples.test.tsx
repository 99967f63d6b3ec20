import { render, waitFor } from "@testing-library/react";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { ConfirmProvider } from "@/hooks/use-confirm";
import { withQueries } from "@/test/query";
import { PATTERNS } from ".";
import { runCheck } from "../exercise/check/run-check";

const files = import.meta.glob(
  ["./*/{before,after,*.wrong,*.right,*.other}.tsx", "./*/*.check.ts"],
  { eager: true },
);

it("gives each trap an id of its own, under which its draft is stored", () => {
  const ids = PATTERNS.flatMap(({ traps }) => traps.map(({ id }) => id));
  expect(ids).toEqual([...new Set(ids)]);
});

describe.each(PATTERNS)("$slug", ({ slug, traps }) => {
  it("shows the same text before and after", async () => {
    const [before, after] = ["before", "after"].map((name) => {
      const Example = files[`./${slug}/${name}.tsx`].default;
      return render(
        <ConfirmProvider>
          <Example isOpen />
        </ConfirmProvider>,
        withQueries(),
      ).container;
    });
    await waitFor(() => expect(document.body).not.toHaveTextContent("Loading…"));
    expect(after.textContent).not.toBe("");
    expect(after.textContent).toBe(before.textContent);
  });

  describe.each(traps)("$id", ({ id, compilerHidesIt }) => {
    // The compiled run checks what each page says of the compiler.
    const isHidden = Boolean(process.env.IS_COMPILED) && compilerHidesIt;
    it.each([
      ["wrong", isHidden],
      ["right", true],
      ["other", true],
      ["empty", false],
    ])("the %s version passes the check: %s", async (version, isFixed) => {
      const code =
        version === "empty" ? { default: () => null } : files[`./${slug}/${id}.${version}.tsx`];
      const container = document.body.appendChild(document.createElement("div"));
      onTestFinished(() => container.remove());

      const verdict = await runCheck(files[`./${slug}/${id}.check.ts`].check, code, container);
      // The compiler can hide a trap from the example's own caller, and still not from ours.
      const isOwnCallerFine = verdict.did.some((step) => step.startsWith("called your"));
      const isExcused = version === "wrong" && isHidden && isOwnCallerFine;
      expect(verdict.isFixed || isExcused, verdict.saw).toBe(isFixed);
      if (verdict.error) {
        expect([id, verdict.error.message]).toEqual([
          "hook-inside",
          expect.stringMatching(/more hooks/),
        ]);
        vi.mocked(console.error).mockClear();
      }
    });
  });
});
