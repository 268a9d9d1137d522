import { Button } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";

import { api } from "../api/api";
import { download } from "../api/files";
import { Failure } from "./Failure";
import { Row } from "./Section";

export function ExportRecordsRow(): ReactElement {
  const save = useMutation({ mutationFn: () => download(api.GET("/api/org/export", { parseAs: "blob" })) });
  return (
    <>
      <Row name="All of your records" detail="A zip with an Excel workbook to read, and a CSV file of each list.">
        <Button variant="default" loading={save.isPending} onClick={() => save.mutate()}>
          Download everything
        </Button>
      </Row>
      <Failure error={save.error} />
    </>
  );
}
