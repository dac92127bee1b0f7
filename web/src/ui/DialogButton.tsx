import type { ComponentProps, ReactNode } from "react";
import { Button } from "./Button";
import { useOpenDialog } from "./dialogs";

export function DialogButton({ dialog, ...props }: ComponentProps<typeof Button> & { dialog: ReactNode }) {
  const open = useOpenDialog();
  return <Button {...props} aria-haspopup="dialog" onPress={() => open(dialog)} />;
}
