import type { ImageLabels } from "~/shared/hooks/use-image-file";
import type { PagingLabels, StatsLabels } from "~/widgets/table";

export const de = {
  status: { open: "Offen", paid: "Bezahlt" },
  confirm: { confirm: "Bestätigen", cancel: "Abbrechen" },
  panel: { close: "Schließen" },
  search: { search: "Suchen", placeholder: "Suchen…" },
  stats: { range: (start, end, total) => `${start}–${end} von ${total}` } satisfies StatsLabels,
  paging: {
    pagination: "Seiten",
    first: "Erste Seite",
    previous: "Vorherige Seite",
    next: "Nächste Seite",
    last: "Letzte Seite",
    position: (page, total) => `Seite ${page} von ${total}`,
  } satisfies PagingLabels,
  // An app would word every refusal; the type lists them.
  image: {
    choose: "Foto wählen",
    preview: "Foto der Ware",
    noImage: "Kein Foto",
    unsupported: ({ name }) => `„${name}“ ist kein Bild.`,
  } satisfies Partial<ImageLabels>,
};
