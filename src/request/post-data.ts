import type { Limits } from "../application/limits.js";
import { parseQuery } from "../url/url.js";
import { HttpError } from "./http-error.js";
import type { WebRequest } from "./web-request.js";

/** What a form or script posted. */
export class PostData {
  /** Each name with each of its values, in order. */
  readonly fields: readonly (readonly [name: string, value: string])[];

  /** @internal */
  constructor(fields: readonly (readonly [string, string])[] = []) {
    this.fields = fields;
  }

  get(key: string): string | undefined {
    return this.fields.find(([name]) => name === key)?.[1];
  }

  /** @internal The same for the same content, which tells a request that was sent twice. */
  get $identity(): string {
    return JSON.stringify(this.fields);
  }

  /** @internal Frees what the request held. It is called however the request ends. */
  async $dispose(): Promise<void> {}
}

export async function readPostData({ body }: WebRequest, limits: Limits): Promise<PostData> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > limits.formSize) throw new HttpError(413, `The form is larger than ${limits.formSize} bytes.`);
    chunks.push(chunk);
  }
  return new PostData(parseQuery(Buffer.concat(chunks).toString()));
}
