// The hooks on other libraries' inputs, as the docs show them. A type test checks this file too.
import { Checkbox as BaseCheckbox } from "@base-ui/react/checkbox";
import { Input as BaseInput } from "@base-ui/react/input";
import MuiCheckbox from "@mui/material/Checkbox";
import TextField from "@mui/material/TextField";
import { Input, TextField as AriaTextField } from "react-aria-components";
import type { SearchInputResult } from "@/hooks/use-search-input";
import type { SelectionResult } from "@/hooks/use-selection";

type Boxes = { items: string[]; selection: SelectionResult<string> };

export const CHECKBOXES = {
  MUI: ({ items, selection }: Boxes) => (
    <>
      <MuiCheckbox
        checked={selection.isAllSelected}
        indeterminate={selection.isSomeSelected}
        onChange={selection.toggleAll}
      />
      {items.map((item) => (
        <MuiCheckbox
          key={item}
          checked={selection.isSelected(item)}
          onChange={(event) => selection.toggle(item, event)}
        />
      ))}
    </>
  ),
  "Base UI": ({ items, selection }: Boxes) => (
    <>
      <BaseCheckbox.Root
        checked={selection.isAllSelected}
        indeterminate={selection.isSomeSelected}
        onCheckedChange={selection.toggleAll}
      />
      {items.map((item) => (
        <BaseCheckbox.Root
          key={item}
          checked={selection.isSelected(item)}
          onCheckedChange={(_, { event }) => selection.toggle(item, event)}
        />
      ))}
    </>
  ),
};

export const INPUTS = {
  MUI: ({ inputProps }: SearchInputResult) => <TextField {...inputProps} label="Search" />,
  "Base UI": ({ inputProps }: SearchInputResult) => <BaseInput {...inputProps} />,
  "React Aria": ({ inputProps }: SearchInputResult) => (
    <AriaTextField {...inputProps} aria-label="Search">
      <Input />
    </AriaTextField>
  ),
};
