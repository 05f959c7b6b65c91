import { WicketError } from "../errors/wicket-error.js";

/** Throw it to end a request with a status, such as 404 for a product that does not exist. */
export class HttpError extends WicketError {
  readonly status: number;

  /** The reason is shown to the visitor. */
  constructor(status: number, reason = "", options: { cause?: unknown } = {}) {
    super(status === 413 ? "limit" : status === 403 ? "not-allowed" : "http", reason, options);
    this.status = status;
  }
}
