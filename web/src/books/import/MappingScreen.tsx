import { Button, NativeSelect, Stack, Text, Title } from "@mantine/core";
import { IconChevronDown, IconChevronUp } from "@tabler/icons-react";
import { useId, useState, type ReactElement } from "react";

import type { ImportLayout, ImportMapping } from "../../api/types";
import { Buttons } from "../../components/Buttons";
import { ChartChoices } from "./ChartChoices";
import { Grid } from "./Grid";
import { withTable, type Vocabulary } from "./mapping";
import classes from "./MappingScreen.module.css";

export type MappingProps = {
  vocabulary: Vocabulary;
  layout: ImportLayout;
  /** The mapping to show, of which `choices` is the part that the person has decided. */
  mapping: ImportMapping;
  choices: ImportMapping;
  choose: (choices: ImportMapping) => void;
};

/** Shows how a file is read, and lets the person correct it. It starts open if the guess is unsure or has failed. */
export function MappingScreen({ troubled, ...props }: MappingProps & { troubled: boolean }): ReactElement {
  const { vocabulary, layout, mapping, choices, choose } = props;
  const [open, setOpen] = useState(layout.unsure || troubled);
  const id = useId();
  const Chevron = open ? IconChevronUp : IconChevronDown;
  const corrected = JSON.stringify(choices) !== "{}";

  return (
    <section className={classes.screen} aria-labelledby={`${id}-title`}>
      <div className={classes.top}>
        <div>
          <Title order={3} size="h4" id={`${id}-title`}>
            How we read your file
          </Title>
          <Text c="dimmed">{guidance(layout, open, troubled)}</Text>
        </div>
        <Button
          variant="default"
          aria-expanded={open}
          aria-controls={id}
          rightSection={<Chevron aria-hidden />}
          onClick={() => setOpen(!open)}
        >
          {open ? "Hide" : "Adjust"}
        </Button>
      </div>
      <div id={id} hidden={!open}>
        {open && (
          <Stack>
            <div className={classes.fields}>
              {layout.sheets.length > 1 && (
                <NativeSelect
                  label="Sheet"
                  data={layout.sheets}
                  value={mapping.sheet}
                  onChange={({ target }) => choose(withTable(choices, { sheet: target.value }))}
                />
              )}
              <NativeSelect
                label="Headings are in"
                data={[
                  { value: "0", label: "No row" },
                  ...layout.sampleRows.map(({ row, cells }) => ({
                    value: String(row),
                    label: `Row ${row}: ${cells.filter(Boolean).slice(0, 3).join(", ").slice(0, 40)}`,
                  })),
                ]}
                value={mapping.headerRow}
                onChange={({ target }) =>
                  choose(withTable(choices, { sheet: choices.sheet, headerRow: Number(target.value) }))
                }
              />
            </div>
            {layout.sampleRows.length > 0 && <Grid {...props} />}
            {vocabulary.isChart && <ChartChoices {...props} />}
            <Buttons>
              <Button
                variant="default"
                data-disabled={!corrected || undefined}
                aria-disabled={!corrected}
                onClick={() => corrected && choose({})}
              >
                Start again from our guess
              </Button>
            </Buttons>
          </Stack>
        )}
      </div>
    </section>
  );
}

function guidance({ remembered, unsure }: ImportLayout, open: boolean, troubled: boolean): string {
  if (troubled) return "It cannot be imported yet, for the reasons below. Your answers here may be all that it needs.";
  if (unsure) return "We had to guess. Please check each column, and the preview below.";
  if (remembered) return "As you chose last time, for a file with these headings.";
  return open
    ? "Say what each column holds. A row’s number opens its menu."
    : "If the preview looks wrong, you can correct it here.";
}
