import { resolve } from "node:path";
import { casesIn, faultOf } from "./run-case.js";

const cases = casesIn(process.argv[2] ? resolve(process.env.INIT_CWD ?? ".", process.argv[2]) : "test/conformance");
let failed = 0;
for (const testCase of cases) {
  const fault = await faultOf(testCase);
  if (!fault) continue;
  failed++;
  console.log(`${testCase.name}:\n    ${fault}`);
}
console.log(`${cases.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || cases.length === 0 ? 1 : 0;
