import { act, renderHook } from "@testing-library/react";
import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { usePanelState } from "./use-panel-state";

const STEPS = ["openWith", "dismiss", "closeWith", "yes", "no", "lateYes"];

it("with askOnSwitch, does what a model of a few lines does", async () => {
  const property = fc.asyncProperty(
    fc.array(fc.constantFrom(...STEPS), { size: "medium" }),
    async (steps) => {
      const questions = [];
      const canClose = ({ signal }) => new Promise((answer) => questions.push({ signal, answer }));
      const { result, unmount } = renderHook(() => usePanelState({ askOnSwitch: true, canClose }));
      const settled = new Map();

      // `shown` is the open record. `asked` is the record that waits for an answer, or "close".
      let [shown, asked] = [undefined, undefined];
      const expected = new Map();
      function withdraw() {
        if (typeof asked === "number") expected.set(asked, undefined);
        asked = undefined;
      }
      function show(next, value) {
        if (shown !== undefined) expected.set(shown, value);
        shown = next;
      }

      for (const [id, step] of steps.entries()) {
        await act(async () => {
          if (step === "openWith") {
            void result.current.openWith(id).then((value) => settled.set(id, value));
            withdraw();
            if (shown === undefined) show(id);
            else asked = id;
          } else if (step === "dismiss") {
            result.current.dismiss();
            if (shown !== undefined) asked ??= "close";
          } else if (step === "closeWith") {
            result.current.closeWith("saved");
            withdraw();
            show(undefined, "saved");
          } else if (step === "lateYes") {
            for (const { signal, answer } of questions) if (signal.aborted) answer(true);
          } else if (asked !== undefined) {
            questions.pop().answer(step === "yes");
            if (step === "no") return withdraw();
            show(asked === "close" ? undefined : asked);
            asked = undefined;
          }
        });
        const { isOpen, data } = result.current;
        expect(isOpen ? data : undefined).toBe(shown);
        expect(settled).toEqual(expected);
        expect(questions.filter(({ signal }) => !signal.aborted)).toHaveLength(
          asked === undefined ? 0 : 1,
        );
      }
      await act(async () => unmount());
      expect(settled.size).toBe(steps.filter((step) => step === "openWith").length);
    },
  );
  await fc.assert(property, { numRuns: 60 });
});

it.each([
  [undefined, false, "second", 0],
  [true, false, "first", 1],
  [true, true, "second", 1],
])(
  "askOnSwitch %s and an answer of %s show the %s record at once",
  (askOnSwitch, answer, data, calls) => {
    const [canClose, onClose] = [vi.fn(() => answer), vi.fn()];
    const { result } = renderHook(() => usePanelState({ askOnSwitch, canClose, onClose }));
    for (const record of ["first", "second"]) act(() => void result.current.openWith(record));
    expect(result.current.data).toBe(data);
    expect(canClose).toHaveBeenCalledTimes(calls);
    expect(onClose).not.toHaveBeenCalled();
  },
);

it("keeps the record, and settles, when canClose rejects", async () => {
  const canClose = () => Promise.reject(new Error("No."));
  const { result } = renderHook(() => usePanelState({ askOnSwitch: true, canClose }));
  act(() => void result.current.openWith("first"));
  expect(await result.current.openWith("second")).toBeUndefined();
  expect(result.current.data).toBe("first");
  expect(console.error).toHaveBeenCalledOnce();
  vi.mocked(console.error).mockClear();
});
