"use client";

import { useId, useState, type ComponentProps, type ReactNode } from "react";
import { cx } from "../../lib/hookboard/cx";
import { describeOption, type RadioOption, type RadioValue } from "./options";

export interface RadioButtonsProps<Value extends RadioValue> extends ComponentProps<"fieldset"> {
  options: readonly RadioOption<Value>[];
  selectedOption: Value | undefined;
  onChangeOption: (value: Value) => void;
  /** The group's visible name. */
  label?: string;
  /** The field's name in a form. Default: a unique one, which keeps groups apart. */
  name?: string;
}

/** A `<fieldset>` of native radio inputs, so arrow keys and forms work as the browser makes them. */
export function RadioButtons<Value extends RadioValue>({
  options,
  selectedOption,
  onChangeOption,
  label,
  name,
  className,
  ...props
}: RadioButtonsProps<Value>): ReactNode {
  const uniqueName = useId();
  // WebKit does not count a radio that an arrow key reached as `:focus-visible`.
  const [isKeyed, setIsKeyed] = useState(false);

  return (
    <fieldset
      data-slot="radio-buttons"
      role="radiogroup"
      aria-label={label || props["aria-labelledby"] ? undefined : "Options"}
      className={cx("min-w-0", className)}
      {...props}
    >
      {label && <legend className="mb-2 text-sm font-medium">{label}</legend>}
      <div
        className="flex flex-wrap gap-1.5"
        onKeyDown={() => setIsKeyed(true)}
        onPointerDown={() => setIsKeyed(false)}
      >
        {options.map(describeOption).map(({ value, label: text }) => (
          <label
            key={`${typeof value}:${value}`}
            className="flex min-h-8 cursor-pointer items-center gap-1.5 rounded-md border border-border px-2 text-sm hover:bg-muted has-checked:border-primary has-checked:bg-primary/5"
          >
            <input
              type="radio"
              name={name ?? uniqueName}
              value={value}
              checked={value === selectedOption}
              onChange={() => onChangeOption(value)}
              // React resets a form after its action, which would put the first choice back on screen.
              ref={(input) => {
                if (input) input.defaultChecked = value === selectedOption;
              }}
              className={cx(
                "size-3.5 accent-primary outline-offset-2 outline-ring focus-visible:outline-2",
                isKeyed && "focus:outline-2",
              )}
            />
            <span>{text}</span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
