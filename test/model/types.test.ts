import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const pathOf = (name: string) => fileURLToPath(new URL(name, import.meta.url));

test("types are inferred in ordinary use, and wrong property expressions do not compile", { timeout: 120_000 }, () => {
  const { config } = ts.readConfigFile(pathOf("../../tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, pathOf("../.."));
  const program = ts.createProgram([pathOf("typed-use.ts")], options);
  const file = program.getSourceFile(pathOf("typed-use.ts")) as ts.SourceFile;
  const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  expect(ts.formatDiagnostics(errors, ts.createCompilerHost(options))).toBe("");
});
