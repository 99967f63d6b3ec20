import { useState, type ReactNode } from "react";
import { EditDialog, EditButtons, usePeople, type EditDialogProps, type Person } from "./people";
import { useOpenings } from "./use-openings";

interface EditModal {
  open: (person: Person) => void;
  Modal: typeof EditDialog;
  props: EditDialogProps;
  modalKey: string;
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
  return { open, Modal: EditDialog, props, modalKey: formKey };
}

export default function Team(): ReactNode {
  const { people, save } = usePeople();
  const { open, Modal, props, modalKey } = useEditModal(people[0]!, save);
  return (
    <>
      <EditButtons people={people} onEdit={open} />
      <Modal key={modalKey} {...props} />
    </>
  );
}
