import { expect, test } from "vitest";
import { casesIn, faultOf } from "./conformance-runner/run-case.js";

test.for(casesIn("test/conformance"))("$name", async (testCase) => {
  expect(await faultOf(testCase)).toBeUndefined();
});
