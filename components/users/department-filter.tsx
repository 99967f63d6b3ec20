import type { ReactNode, Ref } from "react";
import { nameDepartment } from "./count-departments";

interface DepartmentFilterProps {
  ref: Ref<HTMLSelectElement>;
  departments: readonly string[];
  chosen: readonly string[];
  onChange: (chosen: string[]) => void;
}

// No department can be called these: a name is trimmed.
const ALL = " all";
const SEVERAL = " several";

/** Picks one department. A link may hold several, or one that nobody is in. */
export function DepartmentFilter({
  ref,
  departments,
  chosen,
  onChange,
}: DepartmentFilterProps): ReactNode {
  const names = [...new Set([...departments, ...chosen])].sort((a, b) => a.localeCompare(b, "en"));
  return (
    <select
      ref={ref}
      aria-label="Filter by department"
      value={chosen.length > 1 ? SEVERAL : (chosen[0] ?? ALL)}
      onChange={({ target: { value } }) => onChange(value === ALL ? [] : [value])}
      className="w-38 min-w-0 @max-xl:w-[54%]"
    >
      <option value={ALL}>All departments</option>
      {chosen.length > 1 && (
        <option value={SEVERAL}>{chosen.map(nameDepartment).join(", ")}</option>
      )}
      {names.map((name) => (
        <option key={name} value={name}>
          {nameDepartment(name)}
        </option>
      ))}
    </select>
  );
}
