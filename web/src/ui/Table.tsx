import { Ellipsis, type LucideIcon } from "lucide-react";
import { useState, type Key, type ReactNode } from "react";
import { Menu, MenuItem, MenuTrigger, Popover } from "react-aria-components";
import { Button } from "./Button";
import { useOpenDialog } from "./dialogs";
import { formatNumber } from "./format";

export interface Column<Row> {
  header: string;
  cell: (row: Row) => ReactNode;
  /** On a narrow screen each row is a card: "labelled" keeps the header beside the cell, "hidden" drops both. */
  phone?: "labelled" | "hidden";
}

interface Props<Row> {
  label: string;
  rows: readonly Row[];
  /** Needed where rows hold focus or an open menu. */
  rowKey?: (row: Row) => Key;
  columns: Column<Row>[];
  actions?: (row: Row) => ReactNode;
  footer?: ReactNode;
}

/** Lists that the API does not page, such as an import's problems, are drawn this many rows at a time. */
const batch = 200;

export function Table<Row>({ label, rows, rowKey, columns, actions, footer }: Props<Row>) {
  const [shown, setShown] = useState(batch);
  return (
    <div className="card">
      <table aria-label={label}>
        <thead>
          <tr>
            {columns.map(({ header }) => (
              <th key={header} scope="col">
                {header}
              </th>
            ))}
            {actions && (
              <th scope="col">
                <span className="visually-hidden">Actions</span>
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, shown).map((row, index) => (
            <tr key={rowKey?.(row) ?? index}>
              {columns.map(({ header, cell, phone }) => (
                <td key={header} data-header={header} data-phone={phone}>
                  {cell(row)}
                </td>
              ))}
              {actions && <td className="row-actions">{actions(row)}</td>}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > shown && (
        <div className="pager">
          <span>{`${formatNumber(shown)} of ${formatNumber(rows.length)}`}</span>
          <Button onPress={() => setShown(shown + batch)}>Show more</Button>
        </div>
      )}
      {footer}
    </div>
  );
}

export interface Action {
  label: string;
  icon: LucideIcon;
  dialog: ReactNode;
  destructive?: boolean;
}

export function ActionMenu({ subject, actions }: { subject: string; actions: Action[] }) {
  const open = useOpenDialog();
  return (
    <MenuTrigger>
      <Button variant="quiet" icon={Ellipsis} aria-label={`Actions for ${subject}`} />
      <Popover className="popover" placement="bottom end" offset={4}>
        <Menu>
          {actions.map(({ label, icon: Icon, dialog, destructive }) => (
            <MenuItem
              key={label}
              className={destructive ? "option danger" : "option"}
              textValue={label}
              onAction={() => open(dialog)}
            >
              <Icon />
              {label}
            </MenuItem>
          ))}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}
