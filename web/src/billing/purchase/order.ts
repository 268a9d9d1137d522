import { hint } from "../../session/memory";

/** What the buyer typed before paying: the status reply never names them. */
export const buyerEmail = hint("sessionStorage", "ledgeriq.buyer");

/** The rest of the order, for someone who turns back from Stripe. */
export const orderedPlan = hint("sessionStorage", "ledgeriq.plan");
export const orderedName = hint("sessionStorage", "ledgeriq.name");
/** The address of that order's checkout, which holds its ID. */
export const orderedAt = hint("sessionStorage", "ledgeriq.checkout");

/** The association that this tab has paid for, so that the back button does not sell it twice. */
export const paidName = hint("sessionStorage", "ledgeriq.paid");
