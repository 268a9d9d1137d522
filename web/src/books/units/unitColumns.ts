import type { Unit } from "../../api/types";
import type { Column } from "../../components/table/column";

type Described = Omit<Unit, "id">;

function column(name: string, field: keyof Described, width?: string): Column<Described> {
  return { name, width, cell: (unit) => unit[field], sortKey: (unit) => unit[field] };
}

export const emailColumn = column("Email", "ownerEmail", "30%");
export const unitColumns = [
  column("Unit", "label", "14%"),
  column("Owner", "ownerName"),
  column("Address", "address"),
  emailColumn,
];
