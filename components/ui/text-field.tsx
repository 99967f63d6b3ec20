import { useId, type ReactNode } from "react";
import { cx } from "@/lib/hookboard/cx";
import { countCharacters } from "@/lib/user";

interface TextFieldProps {
  label: string;
  name: string;
  value: string;
  onChange: (value: string) => void;
  /** Shown as a count. It is not enforced here, where it would silently cut a paste short. */
  maxLength: number;
  error?: string;
  kind?: "text" | "email" | "multiline";
  /** Values to offer while the user types. */
  suggestions?: string[];
  disabled?: boolean;
}

/** A labelled input with its length cap and its error beside it. */
export function TextField({
  label,
  onChange,
  maxLength,
  error,
  kind = "text",
  suggestions,
  ...props
}: TextFieldProps): ReactNode {
  const id = useId();
  const length = countCharacters(props.value.trim());
  const Tag = kind === "multiline" ? "textarea" : "input";

  return (
    <div>
      <div className="mb-1.5 flex items-baseline justify-between">
        <label htmlFor={id} className="font-medium">
          {label}
        </label>
        <span
          id={`${id}-count`}
          className={cx(
            "text-xs tabular-nums",
            length > maxLength ? "font-semibold text-destructive" : "text-muted-foreground",
          )}
        >
          <span>{`${length}/${maxLength}`}</span>
          <span className="sr-only"> characters</span>
        </span>
      </div>
      <Tag
        {...props}
        id={id}
        // Not `type="email"`, which rewrites a domain in another script as punycode.
        inputMode={kind === "email" ? "email" : undefined}
        autoComplete="off"
        list={suggestions && `${id}-suggestions`}
        aria-invalid={error ? true : undefined}
        aria-describedby={cx(error && `${id}-error`, `${id}-count`)}
        onChange={(event) => onChange(event.target.value)}
        className={cx(
          "block w-full rounded-md border border-input bg-background px-2.5 disabled:cursor-wait disabled:bg-muted disabled:text-muted-foreground aria-invalid:border-destructive",
          kind === "multiline" ? "h-24 py-2" : "h-9",
        )}
      />
      {suggestions && (
        <datalist id={`${id}-suggestions`}>
          {suggestions.map((value) => (
            <option key={value} value={value} />
          ))}
        </datalist>
      )}
      {error && (
        <p id={`${id}-error`} className="mt-1.5 text-destructive">
          {error}
        </p>
      )}
    </div>
  );
}
