// Writes docs/api-report.txt from the built types: all that users can reach, without comments.
// With --check it fails instead if the file is out of date, so that no change to the API goes unnoticed.
import { readFileSync, writeFileSync } from "node:fs";
import ts from "typescript";

const REPORT = "docs/api-report.txt";
const ENTRIES = ["index", "testing", "redis"];

const fileOf = (entry) => `dist/types/entry/${entry}.d.ts`;
const program = ts.createProgram(ENTRIES.map(fileOf), {
  module: ts.ModuleKind.NodeNext,
  strict: true,
  types: ["node"],
});
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const seen = new Set();

const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const isOurs = (node) => node.getSourceFile().fileName.includes("dist/types/");
const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);

/** A declaration, and then those that it mentions but the package does not export by name. */
function* declarationsOf(symbol) {
  for (const statement of (symbol.declarations ?? []).map(statementOf)) {
    if (!isOurs(statement) || !ts.isSourceFile(statement.parent)) continue;
    yield printer
      .printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile())
      .replace(/^(export )?(declare )?|^ *#private;\n/gm, "");
    for (const mentioned of symbolsIn(statement)) {
      if (seen.size < seen.add(mentioned).size)
        yield* [...declarationsOf(mentioned)].map((text) => text.replace(/^(\(unnamed\) )?/, "(unnamed) "));
    }
  }
}

function symbolsIn(node) {
  if (node.kind === ts.SyntaxKind.AnyKeyword)
    throw new Error(`${node.getSourceFile().fileName} has \`any\` in the API.`);
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  return symbol
    ? [resolve(symbol)]
    : node
        .getChildren()
        .filter((child) => !ts.isJSDoc(child))
        .flatMap(symbolsIn);
}

const exportsOf = (entry) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry))));
for (const symbol of ENTRIES.flatMap(exportsOf)) seen.add(resolve(symbol));

const errors = ts.getPreEmitDiagnostics(program).filter(({ file }) => file && isOurs(file));
if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors, ts.createCompilerHost({})));

const sections = ENTRIES.map((entry) => {
  const symbols = exportsOf(entry).sort((a, b) => (a.name < b.name ? -1 : 1));
  const lines = symbols.flatMap((symbol) => [`// ${symbol.name}`, ...declarationsOf(resolve(symbol))]);
  return `# ${entry}\n\n${lines.join("\n")}\n`;
});
const report = sections.join("\n");

if (!process.argv.includes("--check")) writeFileSync(REPORT, report);
else if (readFileSync(REPORT, "utf8") !== report) {
  console.error(`The public API has changed. If that is meant, run \`npm run api\` and commit ${REPORT}.`);
  process.exitCode = 1;
}
