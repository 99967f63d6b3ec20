import { Decoration, EditorView } from "@codemirror/view";

/** Past this, a phone would have no room left for the code. */
const MAX_COLUMNS = 12;

/** Starts the rest of a wrapped line just inside its indentation, so the nesting still shows. */
export const hangingIndent = EditorView.decorations.compute(["doc"], ({ doc }) => {
  const lines = Array.from({ length: doc.lines }, (_, index) => {
    const { from, text } = doc.line(index + 1);
    const columns = Math.min(text.search(/[^ ]|$/) + 2, MAX_COLUMNS);
    const style = `margin-left: ${columns}ch; text-indent: -${columns}ch`;
    return Decoration.line({ attributes: { style } }).range(from);
  });
  return Decoration.set(lines);
});
