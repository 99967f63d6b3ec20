import { useLayoutEffect, useState, useSyncExternalStore, type ReactNode } from "react";
import { Dialog, type DialogProps, type ModalOptions } from "./dialog";

interface ModalResult {
  open: () => void;
  Modal: (props: { children: ReactNode }) => ReactNode;
}

function useModal({ title, onSubmit }: ModalOptions): ModalResult {
  const [isOpen, setIsOpen] = useState(false);
  const open = (): void => setIsOpen(true);
  const props = { title, onSubmit, isOpen, onClose: () => setIsOpen(false) };
  const [{ Modal, setProps }] = useState(() => createModal(props));
  useLayoutEffect(() => setProps(props));
  return { open, Modal };
}

/** Makes the component once. It reads its props from a store, which the hook keeps up to date. */
function createModal(
  first: DialogProps,
): Pick<ModalResult, "Modal"> & { setProps: (props: DialogProps) => void } {
  const listeners = new Set<() => void>();
  let current = first;
  const getProps = (): DialogProps => current;

  function setProps(next: DialogProps): void {
    current = next;
    listeners.forEach((listener) => listener());
  }

  function subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  function Modal({ children }: { children: ReactNode }): ReactNode {
    const props = useSyncExternalStore(subscribe, getProps, getProps);
    return <Dialog {...props}>{children}</Dialog>;
  }

  return { Modal, setProps };
}

// The callers

function RenameProject(): ReactNode {
  const [saved, setSaved] = useState("Apollo");
  const [name, setName] = useState(saved);
  const { open, Modal } = useModal({
    title: "Rename the project",
    onSubmit: () => setSaved(name),
  });
  return (
    <section>
      <button onClick={open}>{`Rename ${saved}`}</button>
      <Modal>
        <input
          aria-label="Project name"
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
      </Modal>
    </section>
  );
}

function InviteMember(): ReactNode {
  const [saved, setSaved] = useState("");
  const [email, setEmail] = useState(saved);
  const { open, Modal } = useModal({
    title: "Invite a member",
    onSubmit: () => setSaved(email),
  });
  return (
    <section>
      <button onClick={open}>{saved ? `Invited ${saved}` : "Invite a member"}</button>
      <Modal>
        <input
          aria-label="Email"
          value={email}
          onChange={(event) => setEmail(event.target.value)}
        />
      </Modal>
    </section>
  );
}

export default function Settings(): ReactNode {
  return (
    <>
      <RenameProject />
      <InviteMember />
    </>
  );
}
