import fc from "fast-check";
import { expect, test } from "vitest";
import { PropertyModel, WicketError } from "wicket-footnotes";

const numRuns = Number(process.env.FUZZ_RUNS ?? 1000);
const RUNS = { seed: 20_261, numRuns };
const TIME = { timeout: 30_000 + numRuns * 20 };

const piece = fc.constantFrom(
  ...". . . [ ] a list map bytes date text none 0 1 -1 1e9 length size".split(" "),
  ..."__proto__ constructor prototype toString __defineGetter__ polluted".split(" "),
);
const expression = fc.oneof(
  fc.array(piece, { maxLength: 7 }).map((pieces) => pieces.join("")),
  fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(".")),
  fc.string(),
);

const sample = () => ({
  a: { a: 1 },
  list: [{ a: 2 }],
  map: new Map([["a", {}]]),
  date: new Date(0),
  text: "t",
  none: null,
});
const BUILT_INS = [Object, Array, Map, Date, String, Function].flatMap((type) => [type, type.prototype]);
const builtInKeys = () => [...BUILT_INS, Object.prototype.toString].map((object) => Reflect.ownKeys(object).length);

function attempt(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    if (error instanceof WicketError) return undefined;
    throw error;
  }
}

test("any expression gives a value or a WicketError, and reaches nothing built in", TIME, () => {
  const before = builtInKeys();
  const property = fc.property(expression, (text) => {
    const model = new PropertyModel(sample(), text);
    const value = attempt(() => model.getObject());
    expect(typeof value).not.toBe("function");
    expect(BUILT_INS.includes(value as never)).toBe(false);
    attempt(() => model.setObject("written"));
    expect(builtInKeys()).toEqual(before);
  });
  fc.assert(property, RUNS);
});

test("what an expression has set, it reads", TIME, () => {
  const property = fc.property(expression, (text) => {
    const model = new PropertyModel(sample(), text);
    const wasSet = attempt(() => model.setObject("written") ?? true);
    if (wasSet) expect(model.getObject()).toBe("written");
  });
  fc.assert(property, RUNS);
});
