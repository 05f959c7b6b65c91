import { isIP } from "node:net";
import { createClient, RESP_TYPES } from "@redis/client";

/** In milliseconds. A request meets this once at most, since the pause that follows fails its other commands. */
const TIMEOUT = 1000;
const TIMEOUT_STEPS = 10;
const PAUSE_AFTER_TIMEOUT = 500;
const AS_BYTES = { typeMapping: { [RESP_TYPES.BLOB_STRING]: Buffer } };

type Argument = string | Buffer;

interface Link {
  readonly client: {
    readonly isOpen: boolean;
    sendCommand(command: Argument[], options: typeof AS_BYTES): Promise<unknown>;
    destroy(): void;
  };
  readonly connected: Promise<unknown>;
}

/** A connection that is made when it is needed, made again after it broke, and never waited for long. */
export class RedisConnection {
  readonly #url: string;
  #link: Link | undefined;
  #pausedUntil = 0;

  constructor(url: string) {
    this.#url = url;
  }

  async send(command: Argument[]): Promise<unknown> {
    if (performance.now() < this.#pausedUntil) throw noAnswer();
    if (!this.#link?.client.isOpen) this.#link = this.#connect();
    const link = this.#link;
    const answer = link.connected.then(() => link.client.sendCommand(command, AS_BYTES));
    if (await settlesInTime(answer)) return answer;
    // The socket may be dead without anyone having said so.
    if (this.#link === link) this.close();
    this.#pausedUntil = performance.now() + PAUSE_AFTER_TIMEOUT;
    throw noAnswer();
  }

  close(): void {
    if (this.#link?.client.isOpen) this.#link.client.destroy();
    this.#link = undefined;
  }

  #connect(): Link {
    const client = createClient({
      url: this.#url,
      disableOfflineQueue: true,
      socket: { reconnectStrategy: false, ...tlsOptionsFor(new URL(this.#url)) },
    });
    // Each command fails with its own error. An event that no one listens to would end the process.
    client.on("error", () => {});
    return { client, connected: client.connect() };
  }
}

/** Neither the client nor `node:tls` names the server by itself, and a host that serves many needs the name. */
function tlsOptionsFor({ protocol, hostname }: URL): { tls: true; servername: string } | undefined {
  const isNamed = isIP(hostname) === 0 && !hostname.startsWith("[");
  return protocol === "rediss:" && isNamed ? { tls: true, servername: hostname } : undefined;
}

/** The client would refuse any other only at the first request. */
export function isRedisUrl(url: unknown): boolean {
  if (typeof url !== "string" || !/^rediss?:\/\//.test(url)) return false;
  try {
    const { hostname, pathname, username, password } = new URL(url);
    decodeURIComponent(`${username}:${password}`);
    return hostname !== "" && /^\/?\d*$/.test(pathname);
  } catch {
    return false;
  }
}

/** The client's own timeout ends once a command has been sent. */
function settlesInTime(answer: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    // In steps, between which sockets are served, so that Redis is not blamed when this process is the busy one.
    let steps = 0;
    const timer = setInterval(() => {
      if (++steps < TIMEOUT_STEPS) return;
      clearInterval(timer);
      resolve(false);
    }, TIMEOUT / TIMEOUT_STEPS);
    const settle = (): void => {
      clearInterval(timer);
      resolve(true);
    };
    answer.then(settle, settle);
  });
}

function noAnswer(): Error {
  return new Error(`Redis did not answer within ${TIMEOUT} ms.`);
}
