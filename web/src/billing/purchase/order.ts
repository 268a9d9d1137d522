import { storedValue } from "../../session/storage";

/** What the buyer typed before paying: the status reply never names them. */
export const buyerEmail = storedValue("sessionStorage", "ledgeriq.buyer");

/** The rest of the order, for someone who turns back from Stripe. */
export const orderedPlan = storedValue("sessionStorage", "ledgeriq.plan");
export const orderedOrgName = storedValue("sessionStorage", "ledgeriq.name");
/** The address of that order's checkout, which holds its ID. */
export const checkoutUrl = storedValue("sessionStorage", "ledgeriq.checkout");

/** The association that this tab has paid for, so that the back button does not sell it twice. */
export const paidOrgName = storedValue("sessionStorage", "ledgeriq.paid");
