import type { Unit } from "../../api/types";
import type { Column } from "../../components/table/column";

type Described = Omit<Unit, "id">;

function column(name: string, field: keyof Described, width?: string): Column<Described> {
  return { name, width, cell: (unit) => unit[field], sortKey: (unit) => unit[field] };
}

export const emailColumn = column("Email", "ownerEmail", "30%");
export const unitColumns: Column<Described>[] = [
  {
    ...column("Unit", "label", "14%"),
    // So that "#12" and "Unit 12" stand beside "12".
    sortKey: ({ label }) => label.replace(/^(#|unit\b)\s*(?=.)/i, ""),
    leadOnCard: ({ label }) => (/^\d\S*$|^\S{1,4}$/.test(label) ? "Unit" : undefined),
  },
  column("Owner", "ownerName"),
  column("Address", "address"),
  emailColumn,
];
