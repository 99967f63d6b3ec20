import { Pencil } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { Table } from "@/components/table";
import { Avatar } from "@/components/ui/avatar";
import { Button } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/checkbox";
import { cx } from "@/lib/hookboard/cx";
import type { User } from "@/lib/user";
import { COLUMNS, formatField } from "./columns";

interface UserRowProps {
  user: User;
  sortKey: string | undefined;
  checkbox: ComponentProps<"input">;
  isDisabled: boolean;
  onOpen: (user: User) => void;
  onEdit: (user: User) => void;
}

/** One user, with a button for their details and one to edit them. */
export function UserRow(props: UserRowProps): ReactNode {
  // Compiled, because checking one box would otherwise render every cell on the page again.
  "use memo";
  const { user, sortKey, checkbox, isDisabled, onOpen, onEdit } = props;
  // The order has to make sense while its column is hidden. Otherwise, a phone shows the department.
  const detailKey = sortKey && sortKey !== "name" ? sortKey : "department";
  const detail = COLUMNS.find(({ key }) => key === detailKey);

  return (
    <Table.Row className={checkbox.checked ? "bg-primary/6" : "hover:bg-muted/50"}>
      <Table.Cell className="pr-0 pl-1">
        <Checkbox {...checkbox} />
      </Table.Cell>
      <Table.Cell className={COLUMNS[0].className}>
        <div className="flex items-center gap-2.5">
          <span className="flex shrink-0 @max-md:hidden">
            <Avatar user={user} size={28} />
          </span>
          <div
            data-detail={detail && formatField(user, detail.key)}
            className={cx(
              "min-w-0 after:hidden after:truncate after:text-xs/3.5 after:text-muted-foreground after:content-[attr(data-detail)]",
              detail?.underName,
            )}
          >
            <button
              type="button"
              aria-haspopup="dialog"
              title={user.name}
              disabled={isDisabled}
              onClick={() => onOpen(user)}
              className="-my-1 block rounded-sm py-1 text-left leading-4 font-medium wrap-anywhere underline-offset-2 hover:underline"
            >
              {user.name}
            </button>
          </div>
        </div>
      </Table.Cell>
      {COLUMNS.slice(1).map(({ key, className }) => (
        <Table.Cell key={key} className={cx("truncate text-muted-foreground", className)}>
          {formatField(user, key)}
        </Table.Cell>
      ))}
      <Table.Cell className="px-1">
        <Button
          variant="icon"
          className="flex!"
          disabled={isDisabled}
          aria-haspopup="dialog"
          aria-label={`Edit ${user.name}`}
          onClick={() => onEdit(user)}
        >
          <Pencil />
        </Button>
      </Table.Cell>
    </Table.Row>
  );
}
