import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";

import { Failure } from "../../components/Failure";
import { Waiting } from "../../components/Waiting";
import { plansQuery } from "../queries";
import { Band } from "./Band";
import { Comparison } from "./Comparison";
import { AfterPaying, Audience, Leaving, Questions } from "./Explanations";
import { Hero } from "./Hero";
import { Order } from "./Order";

export function PricingPage(): ReactElement {
  const { data: offer, error, isPending, refetch } = useQuery(plansQuery);
  return (
    <>
      <Hero />
      <Band id="plans" title="One price for the whole association" lead="Plans differ only in the number of units.">
        {isPending && <Waiting />}
        <Failure error={error} retry={refetch} />
        {offer && <Order {...offer} />}
      </Band>
      {/* Held back until the plans have come, so that they push nothing down. */}
      {!isPending && (
        <>
          <Audience />
          {offer && <Comparison plans={offer.items} />}
          <AfterPaying />
          <Leaving />
          <Questions />
        </>
      )}
    </>
  );
}
