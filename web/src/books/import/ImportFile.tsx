import { Button, Input } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { useId, type ReactElement, type ReactNode } from "react";

import { ApiError } from "../../api/problem";
import { Decision } from "../../components/Decision";
import { Failure } from "../../components/Failure";
import type { CloseProps } from "../../components/FormDrawer";
import { Waiting } from "../../components/Waiting";
import classes from "./ImportFile.module.css";
import { Preview, type Importer } from "./Preview";
import type { Report } from "./usePreview";

type Props<R> = CloseProps &
  Importer<R> & {
    hint: string;
    accept: string;
    /** Controls that apply to any file, shown below the field. */
    options?: ReactNode;
  };

const largestFile = 5 * 2 ** 20;

/** Choosing a file previews it. Nothing is stored until the person has seen that and agreed. */
export function ImportFile<R extends Report>({ hint, accept, options, ...importer }: Props<R>): ReactElement {
  const id = useId();
  const choose = useMutation({
    mutationFn: async (chosen: File) => {
      if (chosen.size > largestFile) {
        throw new ApiError(
          413,
          "body_too_large",
          "The file is larger than the limit of 5 MB. Save only the list, as CSV.",
        );
      }
      // A copy, so that what is imported is what was previewed, even if the file is saved again meanwhile.
      return new File([await chosen.arrayBuffer()], chosen.name);
    },
  });

  return (
    <>
      <Input.Wrapper id={id} label="Your file" description={hint} size="md">
        <input
          id={id}
          className={classes.file}
          type="file"
          accept={accept}
          // Otherwise choosing the same file again, once it is corrected, would do nothing.
          onClick={(event) => (event.currentTarget.value = "")}
          onChange={({ currentTarget: { files } }) => files?.[0] && choose.mutate(files[0])}
        />
      </Input.Wrapper>
      {options}
      {choose.isPending && <Waiting />}
      <Failure error={choose.error} />
      {choose.data ? (
        <Preview key={choose.submittedAt} file={choose.data} {...importer} />
      ) : (
        <Decision>
          <Button variant="default" onClick={() => importer.close()}>
            Cancel
          </Button>
        </Decision>
      )}
    </>
  );
}
