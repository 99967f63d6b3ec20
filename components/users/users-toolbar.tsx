import type { ReactNode, Ref } from "react";
import { Table } from "@/components/table";
import { MAX_QUERY } from "@/lib/api/types";
import { DepartmentFilter } from "./department-filter";
import { SortControl } from "./sort-control";
import type { UsersTableProps } from "./users-table-props";

interface UsersToolbarProps extends UsersTableProps {
  searchRef: Ref<HTMLInputElement>;
  departmentRef: Ref<HTMLSelectElement>;
}

/** The search, the department filter and the sort. */
export function UsersToolbar(props: UsersToolbarProps): ReactNode {
  const {
    table,
    departments,
    searchKey,
    searchDelay,
    onSearchInput,
    onSearchEnd,
    searchRef,
    departmentRef,
  } = props;
  const { filtering, sorting } = table;
  return (
    // These events get here after the search input has sent its text.
    <div
      className="flex flex-wrap gap-2"
      onBlur={onSearchEnd}
      onKeyDown={({ key, nativeEvent }) =>
        key === "Enter" && !nativeEvent.isComposing && onSearchEnd?.()
      }
    >
      <Table.Search
        key={searchKey}
        {...filtering}
        ref={searchRef}
        delay={searchDelay}
        onInput={onSearchInput}
        maxLength={MAX_QUERY}
        aria-label="Search users"
        placeholder="Search users…"
        className="basis-full @xl:max-w-72 @xl:flex-1"
      />
      <DepartmentFilter
        ref={departmentRef}
        departments={departments}
        chosen={filtering.filters.department ?? []}
        onChange={(chosen) => filtering.setFilter("department", chosen)}
      />
      <SortControl {...sorting} />
    </div>
  );
}
