import fc from "fast-check";

const numRuns = Number(process.env.FUZZ_RUNS ?? 300);
export const RUNS = { seed: 20_261, numRuns };
export const TIME = { timeout: 30_000 + numRuns * 20 };

export const words = (text: string) => fc.constantFrom(...text.split("|"));
export const soupOf = (piece: fc.Arbitrary<string>, maxLength = 25) =>
  fc.array(piece, { maxLength, size: "max" }).map((pieces) => pieces.join(""));
