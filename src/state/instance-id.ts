// A page's first version has a random id. A later one has that id, a hyphen, and the id of the request that made it.

export function isInstanceId(text: string): boolean {
  return /^[\da-f]{12}(-[\da-f]{12})?$/.test(text);
}

export function firstVersionOf(id: string): string {
  return id.split("-", 1)[0] as string;
}

export function versionOf(id: string, requestId: string): string {
  return `${firstVersionOf(id)}-${requestId}`;
}
