import { useState, type ReactNode } from "react";
import { useStableComponent } from "@/hooks/use-stable-component";
import { EditDialog, EditButtons, usePeople, type Person } from "./people";
import { useOpenings } from "./use-openings";

interface EditModal {
  open: (person: Person) => void;
  Modal: (props: object) => ReactNode;
}

function useEditModal(first: Person, onSave: (person: Person) => void): EditModal {
  const [person, setPerson] = useState(first);
  const [isOpen, setIsOpen] = useState(false);
  const formKey = `${useOpenings(isOpen)} ${person.name}`;
  function open(next: Person): void {
    setPerson(next);
    setIsOpen(true);
  }
  const props = { person, isOpen, onSave, onClose: () => setIsOpen(false) };
  const Modal = useStableComponent(() => <EditDialog {...props} />, { resetKey: formKey });
  return { open, Modal };
}

export default function Team(): ReactNode {
  const { people, save } = usePeople();
  const { open, Modal } = useEditModal(people[0]!, save);
  return (
    <>
      <EditButtons people={people} onEdit={open} />
      <Modal />
    </>
  );
}
