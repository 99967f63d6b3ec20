import { useState, type ReactNode } from "react";
import { Dialog } from "../dialog";

export interface Person {
  name: string;
  job: string;
}

export interface EditDialogProps {
  person: Person;
  isOpen: boolean;
  onSave: (person: Person) => void;
  onClose: () => void;
}

/** It copies the job into its own state when it mounts, as most forms do. */
export function EditDialog({ person, onSave, ...props }: EditDialogProps): ReactNode {
  const [job, setJob] = useState(person.job);
  return (
    <Dialog {...props} title={`Edit ${person.name}`} onSubmit={() => onSave({ ...person, job })}>
      <label>
        {`${person.name}’s job`}
        <input value={job} onChange={(event) => setJob(event.target.value)} />
      </label>
    </Dialog>
  );
}

export function usePeople(): { people: Person[]; save: (person: Person) => void } {
  const [people, setPeople] = useState([
    { name: "Ana", job: "Engineer" },
    { name: "Bo", job: "Designer" },
  ]);
  const save = (saved: Person): void =>
    setPeople((all) => all.map((each) => (each.name === saved.name ? saved : each)));
  return { people, save };
}

export function EditButtons(props: {
  people: Person[];
  onEdit: (person: Person) => void;
}): ReactNode {
  return props.people.map((person) => (
    <section key={person.name}>
      <button onClick={() => props.onEdit(person)}>{`Edit ${person.name}`}</button>
      <span className="min-w-0 wrap-anywhere">{`${person.name}: ${person.job}`}</span>
    </section>
  ));
}
