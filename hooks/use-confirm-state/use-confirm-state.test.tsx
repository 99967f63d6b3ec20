import { act, renderHook } from "@testing-library/react";
import { startTransition } from "react";
import { describe, expect, it, vi } from "vitest";
import { ConfirmStateProvider, useConfirm, useConfirmState } from ".";

function setUp() {
  const view = renderHook(() => ({ confirm: useConfirm(), ...useConfirmState() }), {
    wrapper: ConfirmStateProvider,
  });
  function ask(options) {
    let answer;
    act(() => void (answer = view.result.current.confirm(options)));
    return answer;
  }
  return { ...view, ask };
}

it("shows the question, and keeps it after the answer", async () => {
  const { result, ask } = setUp();
  expect(result.current).toMatchObject({ question: undefined, dialogProps: { open: false } });
  const question = { title: "Delete?" };
  const answer = ask(question);
  expect(result.current.dialogProps.open).toBe(true);
  act(() => result.current.answer(true));
  expect([await answer, result.current.dialogProps.open]).toEqual([true, false]);
  expect(result.current.question).toBe(question);
});

it("answers false when the dialog closes, and ignores a request to open", async () => {
  const { result, ask } = setUp();
  const answer = ask({ title: "Delete?" });
  act(() => result.current.dialogProps.onOpenChange(true));
  expect(result.current.dialogProps.open).toBe(true);
  act(() => result.current.dialogProps.onOpenChange(false));
  expect(await answer).toBe(false);
});

it("does not let a button's onOpenChange answer the next question too", async () => {
  const { result, ask } = setUp();
  const first = ask({ title: "One" });
  ask({ title: "Two" });
  const { answer, dialogProps, contentKey } = result.current;
  act(() => {
    answer(true);
    dialogProps.onOpenChange(false);
  });
  expect(await first).toBe(true);
  expect(result.current).toMatchObject({ question: { title: "Two" }, dialogProps: { open: true } });
  expect(result.current.contentKey).not.toBe(contentKey);
});

it("never shows a question whose signal has already aborted", async () => {
  const { result, ask } = setUp();
  const answer = ask({ title: "Too late", signal: AbortSignal.abort() });
  expect(result.current).toMatchObject({ question: undefined, dialogProps: { open: false } });
  expect(await answer).toBe(false);
});

it("withdraws a waiting question, and answers false on unmount", async () => {
  const { result, ask, unmount } = setUp();
  const request = new AbortController();
  const answers = [ask({ title: "One" }), ask({ title: "Two", signal: request.signal })];
  act(() => request.abort());
  expect([await answers[1], result.current.question.title]).toEqual([false, "One"]);
  unmount();
  expect(await answers[0]).toBe(false);
});

it("opens while an action awaits it", async () => {
  const { result } = setUp();
  const onAnswer = vi.fn();
  await act(async () =>
    startTransition(async () => onAnswer(await result.current.confirm({ title: "Send?" }))),
  );
  expect(result.current.dialogProps.open).toBe(true);
  await act(async () => result.current.answer(true));
  expect(onAnswer.mock.calls).toEqual([[true]]);
});

it("names its provider when used without one", () => {
  expect(() => renderHook(useConfirmState)).toThrow(/useConfirmState .*<ConfirmStateProvider>/);
});

describe("a question with onConfirm", () => {
  /** An action whose latest call the test finishes. */
  function createAction() {
    const action = vi.fn(
      () => new Promise((resolve, reject) => Object.assign(action, { resolve, reject })),
    );
    return action;
  }
  /** What the Confirm button of Radix and of Base UI does. */
  const pressConfirm = ({ current: { answer, dialogProps } }) =>
    act(async () => {
      answer(true);
      dialogProps.onOpenChange(false);
    });

  it("runs it once, ignores every answer meanwhile, and then resolves with true", async () => {
    const { result, ask } = setUp();
    const onConfirm = createAction();
    const answer = ask({ title: "Delete?", onConfirm });
    await pressConfirm(result);
    await pressConfirm(result);
    act(() => result.current.answer(false));
    expect(onConfirm.mock.calls).toEqual([[]]);
    expect(result.current).toMatchObject({ isPending: true, dialogProps: { open: true } });

    await act(async () => onConfirm.resolve(false));
    expect(await answer).toBe(true);
    expect(result.current).toMatchObject({ isPending: false, dialogProps: { open: false } });
  });

  it("stays open with the error, until the next try", async () => {
    const { result, ask } = setUp();
    const onConfirm = createAction();
    const answer = ask({ title: "Delete?", onConfirm });
    await pressConfirm(result);
    await act(async () => onConfirm.reject("Locked"));
    expect(result.current).toMatchObject({ isPending: false, error: "Locked" });
    await pressConfirm(result);
    expect(result.current).toMatchObject({ isPending: true, error: undefined });
    await act(async () => onConfirm.resolve());
    expect(await answer).toBe(true);
  });

  it.each([new Error("No"), undefined])("stays open when it throws %s at once", async (thrown) => {
    const { result, ask } = setUp();
    const answer = ask({
      title: "One",
      onConfirm() {
        throw thrown;
      },
    });
    ask({ title: "Two" });
    await pressConfirm(result);
    expect(result.current).toMatchObject({ question: { title: "One" }, error: expect.any(Error) });
    act(() => result.current.answer(false));
    expect(await answer).toBe(false);
    expect(result.current).toMatchObject({ question: { title: "Two" }, error: undefined });
  });

  it("does not run on Cancel, or through an answer that is out of date", async () => {
    const { result, ask } = setUp();
    const onConfirm = vi.fn();
    ask({ title: "Delete?", onConfirm });
    const { answer } = result.current;
    act(() => answer(false));
    await act(async () => answer(true));
    expect(onConfirm).not.toHaveBeenCalled();
  });

  it.each([
    ["resolve", true],
    ["reject", false],
  ])("closes when withdrawn, and follows an action that will %s", async (outcome, expected) => {
    const { result, ask } = setUp();
    const request = new AbortController();
    const onConfirm = createAction();
    const answer = ask({ title: "One", onConfirm, signal: request.signal });
    ask({ title: "Two" });
    await pressConfirm(result);
    act(() => request.abort());
    const untouched = { question: { title: "Two" }, isPending: false, error: undefined };
    expect(result.current).toMatchObject(untouched);
    await act(async () => onConfirm[outcome]("Late"));
    expect(await answer).toBe(expected);
    expect(result.current).toMatchObject({ ...untouched, dialogProps: { open: true } });
  });

  it("follows the action after the provider unmounts", async () => {
    const { result, ask, unmount } = setUp();
    const onConfirm = createAction();
    const answer = ask({ title: "Delete?", onConfirm });
    await pressConfirm(result);
    unmount();
    onConfirm.resolve();
    expect(await answer).toBe(true);
  });
});

it("shows each question as it was asked, from one options object", () => {
  const { result, ask } = setUp();
  const options = { title: "A" };
  ask(options);
  ask(Object.assign(options, { title: "B", description: "Only B" }));
  expect(result.current.question).toEqual({ title: "A" });
  act(() => result.current.answer(true));
  expect(result.current.question).toEqual({ title: "B", description: "Only B" });
});
