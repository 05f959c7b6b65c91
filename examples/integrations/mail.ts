import { compileMarkup, Label } from "wicket-footnotes";

// Many mail programs do not follow links within a message, so the notes get none.
const receipt = compileMarkup(
  `<p>Dear <span wicket:id="customer">customer</span>,</p>
<p>your order comes to <b wicket:id="total">0 €</b><wicket:footnote>Including VAT.</wicket:footnote>
and leaves us tomorrow<wicket:footnote>Unless that is a Sunday.</wicket:footnote>.</p>
<wicket:footnoteDescription/>`,
  { footnotes: { mode: "plain" } },
);

/** The HTML of a receipt, for whatever sends your mail. */
export function renderReceipt(customer: string, total: string): Promise<string> {
  return receipt.render({ components: [new Label("customer", customer), new Label("total", total)] });
}
