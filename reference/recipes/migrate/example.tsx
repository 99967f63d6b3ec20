// WRONG: this file shows a bug. Do not copy it.

import { useCallback, useState, type ReactNode } from "react";
import { Dialog, type ModalOptions } from "./dialog";

interface ModalResult {
  open: () => void;
  Modal: (props: { children: ReactNode }) => ReactNode;
}

function useModal({ title, onSubmit }: ModalOptions): ModalResult {
  const [isOpen, setIsOpen] = useState(false);
  const open = (): void => setIsOpen(true);
  const Modal = useCallback(
    ({ children }: { children: ReactNode }) => (
      <Dialog title={title} onSubmit={onSubmit} isOpen={isOpen} onClose={() => setIsOpen(false)}>
        {children}
      </Dialog>
    ),
    [title, onSubmit, isOpen],
  );
  return { open, Modal };
}

// The callers

function RenameProject(): ReactNode {
  const [saved, setSaved] = useState("Apollo");
  const [name, setName] = useState(saved);
  const { open, Modal } = useModal({
    title: "Rename the project",
    onSubmit: () => setSaved(name),
  });
  function start(): void {
    setName(saved);
    open();
  }
  return (
    <section>
      <button onClick={start}>{`Rename ${saved}`}</button>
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
  function start(): void {
    setEmail(saved);
    open();
  }
  return (
    <section>
      <button onClick={start}>{saved ? `Invited ${saved}` : "Invite a member"}</button>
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
