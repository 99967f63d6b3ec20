import Link from "next/link";
import type { ReactNode } from "react";
import { Avatar } from "@/components/ui/avatar";
import { Button } from "@/components/ui/button";
import { EmailText } from "@/components/ui/email-text";
import type { User } from "@/lib/user";
import { COLUMNS, formatField } from "./columns";

const ROWS = [...COLUMNS.slice(1), { key: "bio", label: "Bio" }] as const;

interface UserDetailsProps {
  user: User;
  onEdit: (user: User) => void;
  /** Called when a link leads out of the panel. */
  onLeave: () => void;
}

/** Everything about one user, for the details panel. */
export function UserDetails({ user, onEdit, onLeave }: UserDetailsProps): ReactNode {
  return (
    <div className="grid gap-5 wrap-anywhere">
      <div className="flex items-center justify-between">
        <Avatar user={user} size={64} />
        <Button variant="primary" aria-haspopup="dialog" onClick={() => onEdit(user)}>
          Edit user
        </Button>
      </div>
      <dl className="divide-y border-y">
        {ROWS.map(({ key, label }) => (
          <div key={key} className="grid grid-cols-[6rem_1fr] gap-3 py-3">
            <dt className="text-muted-foreground">{label}</dt>
            <dd className="whitespace-pre-line">
              {key === "email" ? <EmailText email={user.email} /> : formatField(user, key)}
            </dd>
          </div>
        ))}
      </dl>
      {user.department && (
        <Link
          href={`/users?${new URLSearchParams({ department: user.department })}`}
          onNavigate={onLeave}
          className="link w-fit"
        >
          {`Search the directory for ${user.department}`}
        </Link>
      )}
    </div>
  );
}
