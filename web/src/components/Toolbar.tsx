import { Button } from "@mantine/core";
import type { Icon } from "@tabler/icons-react";
import type { ReactElement, ReactNode } from "react";

import { Buttons } from "./Buttons";
import { useDrawer, type DrawerForm } from "./FormDrawer";

export type Tool = { title: string; icon: Icon; main?: boolean; wide?: boolean; form: DrawerForm };

/** Buttons that each open a form in a drawer. */
export function Toolbar({ tools, children }: { tools: Tool[]; children?: ReactNode }): ReactElement {
  const [drawer, open] = useDrawer();
  return (
    <Buttons>
      {children}
      {tools.map(({ icon: Glyph, main, ...tool }) => (
        <Button
          key={tool.title}
          variant={main ? "filled" : "default"}
          leftSection={<Glyph />}
          onClick={() => open(tool)}
        >
          {tool.title}
        </Button>
      ))}
      {drawer}
    </Buttons>
  );
}
