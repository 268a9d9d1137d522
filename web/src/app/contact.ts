import { queryOptions } from "@tanstack/react-query";

import { unwrap } from "../api/problem";
import { publicApi } from "../api/publicApi";

export const contactQuery = queryOptions({
  queryKey: ["contact"],
  queryFn: () => unwrap(publicApi.GET("/api/contact")),
  staleTime: Infinity,
});
