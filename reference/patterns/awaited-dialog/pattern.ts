import type { PatternContent } from "../types";

export const pattern: PatternContent = {
  title: "Awaited dialog",
  summary: "The hook returns a function that shows a dialog and resolves with the answer.",
  items: ["use-confirm-state", "use-panel-state", "use-confirm", "use-panel"],
  otherNames: ["promise-based dialog", "imperative modal", "async confirm"],
  keywords: [
    "are you sure",
    "confirmation",
    "window.confirm",
    "prompt",
    "popup",
    "await modal",
    "promise never resolves",
  ],
  problem:
    "“Ask, then delete” is one action, but a dialog splits it into three pieces: a handler that opens the dialog, state that remembers the item, and another handler that continues. A second question doubles all of it.",
  idea: "Return a function that shows the dialog and returns a promise. The dialog keeps the promise’s `resolve` function and calls it however it is closed. Your code reads from top to bottom again, and the item stays in a local variable.",
  keyLines: {
    before: [
      ["const [asked"],
      ["function answer", "  }"],
      ["onClick={() => setAsked"],
      ["{asked &&", "      )}"],
    ],
    after: [["= useConfirm"], ["if (await", "    }"]],
  },
  fullHookAdds: [
    "A provider renders the dialog once, so any component can ask without rendering anything.",
    "Questions wait in a queue, so a second one does not cancel the first.",
    "With `onConfirm`, the dialog waits for your request, and stays open with the error if that fails.",
    "The promise also settles on unmount, and when a `signal` aborts.",
    "It keeps its state in a store. With `useState`, a dialog that is awaited inside a form action never opens, because React holds the update until the action ends.",
  ],
  naming:
    "“Awaited dialog” is our own name. Libraries call it an imperative or promise-based dialog.",
  usedBy: [
    {
      title: "react-call",
      url: "https://github.com/desko27/react-call",
      note: "After you wrap a component in `createCallable`, `await Confirm.call(props)` shows it and gives you the value it passes to `call.end`.",
    },
    {
      title: "Nice Modal",
      url: "https://github.com/eBay/nice-modal-react",
      note: "`NiceModal.show(MyModal, props)` opens a modal and returns a promise for its outcome.",
    },
    {
      title: "material-ui-confirm",
      url: "https://github.com/jonatanklosko/material-ui-confirm/",
      note: "`useConfirm` gives you a `confirm` function whose promise settles once the user answers the dialog.",
    },
  ],
  reading: [
    {
      title: "State as a Snapshot (react.dev)",
      url: "https://react.dev/learn/state-as-a-snapshot",
    },
    {
      title: "useSyncExternalStore (react.dev)",
      url: "https://react.dev/reference/react/useSyncExternalStore",
    },
  ],
  sources: [
    "hooks/use-confirm-state/index.ts",
    "hooks/use-confirm-state/question-queue.ts",
    "hooks/use-confirm/confirm-provider.tsx",
    "hooks/use-panel-state.ts",
  ],
  useWhen: [
    "An action pauses for an answer and then continues: confirm, pick, sign in again.",
    "Many places ask in the same way, so one provider can serve them all.",
  ],
  avoidWhen: [
    "The dialog should survive a reload, or have its own link. Keep its state in the URL.",
    "The action can be undone. Do it at once, and offer Undo.",
    "Nothing waits for the result. Open and close the dialog with plain state.",
  ],
  testing:
    "Close it in every way: each button, Escape, an unmount, and a second question while the first is open. Assert that the promise settles each time, because a promise that hangs does not fail a test by itself.",
  traps: [
    {
      id: "never-settles",
      title: "A promise that never settles on Escape",
      tryThis: "Press “Delete the file” in each version, then press Escape.",
      hint: "Follow Escape through the hook. What calls `resolve`?",
      why: "The buttons resolve the promise, but Escape only hides the dialog. The caller waits at its `await` forever, so the code after it never runs, and neither does a `finally` block. Send every way of closing through one function that resolves and then closes.",
      compilerHidesIt: false,
      compiler: "It cannot see a promise that nothing resolves.",
      lintRule: null,
    },
  ],
  questions: [
    {
      question: "What if the action can fail?",
      answer:
        "Pass it to the question: `await confirm({ title, onConfirm: () => deleteOrder(id) })`. The dialog then stays open while the request runs. If it fails, the user sees why and can try again or cancel, so the promise resolves with true only when the action has succeeded. Try it with `onConfirm` in the demo.",
    },
    {
      question: "Why not reject when the user cancels?",
      answer:
        "Canceling is an answer, not a failure. With a rejection, every caller needs a `try` block, and a caller that forgets gets an unhandled error when the user presses Escape.",
    },
    {
      question: "Is my state still current after the `await`?",
      answer:
        "No. The function continues with the props and state of the render that it started in, which is a stale closure. Work with an id, or use an updater such as `setFiles((files) => …)`.",
    },
  ],
  advice: [
    {
      topic: "overlay",
      task: "To wait for an answer and then continue, as with “Are you sure?” or a picker",
      why: "The action stays in one function, with an `await` where the user decides.",
      second: ["component-and-props", "nothing waits for the result"],
      readyMade: ["/hooks/use-panel-state", "/recipes/ask-for-input", "/recipes/server-actions"],
    },
    {
      topic: "anywhere",
      task: "A question that the caller waits for, such as a confirmation",
      why: "One provider renders the dialog, and any component awaits the answer.",
      second: ["external-store", "nothing waits for an answer"],
    },
  ],
  comparison: {
    control: "The text, or a panel’s content",
    boilerplate: "One provider",
    remountRisk: "None",
    server: "No",
  },
};
