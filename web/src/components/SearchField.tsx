import { TextInput, type TextInputProps } from "@mantine/core";
import { IconSearch } from "@tabler/icons-react";
import type { ReactElement } from "react";

type Props = Omit<TextInputProps, "label"> & { label: string; value: string; search: (query: string) => void };

export function SearchField({ label, search, ...props }: Props): ReactElement {
  return (
    <TextInput
      type="search"
      aria-label={label}
      placeholder={label}
      autoComplete="off"
      leftSection={<IconSearch />}
      leftSectionPointerEvents="none"
      onChange={(event) => search(event.currentTarget.value)}
      {...props}
    />
  );
}
