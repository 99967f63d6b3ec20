// The state hooks over other libraries' dialogs, wired as the docs say.
import { AlertDialog as BaseAlert } from "@base-ui/react/alert-dialog";
import { Dialog as BaseDialog } from "@base-ui/react/dialog";
import * as RadixAlert from "@radix-ui/react-alert-dialog";
import * as RadixDialog from "@radix-ui/react-dialog";
import { useState } from "react";
import { ConfirmStateProvider, useConfirm, useConfirmState } from "@/hooks/use-confirm-state";
import { usePanelState } from "@/hooks/use-panel-state";

const RADIX = { Dialog: RadixDialog, Alert: RadixAlert };
const BASE_UI = {
  Dialog: { ...BaseDialog, Overlay: BaseDialog.Backdrop, Content: BaseDialog.Popup },
  Alert: {
    ...BaseAlert,
    Overlay: BaseAlert.Backdrop,
    Content: BaseAlert.Popup,
    Action: BaseAlert.Close,
    Cancel: BaseAlert.Close,
  },
};

function Question({ Alert }) {
  const { question, contentKey, answer, isPending, error, dialogProps } = useConfirmState();
  return (
    <Alert.Root {...dialogProps}>
      <Alert.Portal key={contentKey}>
        <Alert.Overlay className="fixed inset-0 z-60" />
        <Alert.Content className="fades fixed top-20 left-160 z-60 bg-white p-8">
          <Alert.Title>{question?.title}</Alert.Title>
          <Alert.Description>{question?.description}</Alert.Description>
          <Alert.Cancel>Cancel</Alert.Cancel>
          <Alert.Action onClick={() => answer(true)}>Confirm</Alert.Action>
          <p role="status">{isPending ? "Working…" : error?.message}</p>
        </Alert.Content>
      </Alert.Portal>
    </Alert.Root>
  );
}

function Editor({ Dialog }) {
  const confirm = useConfirm();
  const [log, setLog] = useState([]);
  const record = (value) => setLog((earlier) => [...earlier, String(value)]);
  function request() {
    record("sent");
    return new Promise((resolve, reject) => Object.assign(window, { resolve, reject }));
  }
  const [note, setNote] = useState("");
  const { dialogProps, data, openWith, closeWith } = usePanelState({
    canClose: ({ signal }) => note === "" || confirm({ title: "Discard?", signal }),
    onClose: () => setNote(""),
  });

  return (
    <>
      <Dialog.Root {...dialogProps}>
        <Dialog.Trigger>New</Dialog.Trigger>
        <Dialog.Portal>
          <Dialog.Overlay className="fixed inset-0 z-50" />
          <Dialog.Content className="fades fixed top-40 left-40 z-50 bg-white p-8">
            <Dialog.Title>{data ?? "New order"}</Dialog.Title>
            <Dialog.Description>Add a note.</Dialog.Description>
            <input
              aria-label="Note"
              value={note}
              onChange={({ target }) => setNote(target.value)}
            />
            <Dialog.Close>Close</Dialog.Close>
            <Dialog.Close onClick={() => closeWith(note)}>Save</Dialog.Close>
          </Dialog.Content>
        </Dialog.Portal>
      </Dialog.Root>
      <form>
        <button formAction={async () => record(await openWith("Order 7"))}>Edit</button>
        <button formAction={async () => record(await confirm({ title: "Send?" }))}>Send</button>
      </form>
      <button
        onClick={() => ["One", "Two", "Three"].map((title) => confirm({ title }).then(record))}
      >
        Ask three
      </button>
      <button onClick={() => confirm({ title: "Run?", onConfirm: request }).then(record)}>
        Run
      </button>
      <output>{log.join()}</output>
    </>
  );
}

const toScene = ({ Dialog, Alert }) => (
  <ConfirmStateProvider>
    <Editor Dialog={Dialog} />
    <Question Alert={Alert} />
  </ConfirmStateProvider>
);

export const STATE_HOOKS = { "/over-radix": toScene(RADIX), "/over-base-ui": toScene(BASE_UI) };
