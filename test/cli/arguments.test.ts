import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { command, workIn } from "./workspace.js";

test("the program tells its version and its commands", async () => {
  expect(await command("--version")).toEqual({ code: 0, stdout: `${manifest.version}\n`, stderr: "" });
  expect((await command("--help")).stdout).toMatch(/render FILE.*check PATH.*serve PATH/s);
  expect(await command("")).toMatchObject({ code: 1, stdout: "", stderr: expect.stringContaining("Usage:") });
});

test.each(["render", "check", "serve"])("%s has a help that fits 80 columns", async (name) => {
  const help = await command(`${name} --help`);
  expect(help).toMatchObject({ code: 0, stdout: expect.stringContaining(`Usage: wicket-footnotes ${name}`) });
  expect(help.stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
  expect(await command(`help ${name}`)).toEqual(help);
});

test("the manual and the help name the same flags", async () => {
  const flagsIn = (text) => [...new Set(text.match(/(?<=[ `])(--[a-z][a-z-]+|-[a-z]\b)/g))].sort();
  const helps = await Promise.all(["", "render", "check", "serve"].map((name) => command(`${name} --help`)));
  const manual = readFileSync(new URL("../../docs/command-line.md", import.meta.url), "utf8");
  expect(flagsIn(manual)).toEqual(flagsIn(helps.map(({ stdout }) => stdout).join("")));
});

test.each([
  ["rendr a.html", 'there is no command "rendr". Did you mean "render"?'],
  ["render a.html --loacle de", 'there is no option --loacle. Did you mean "--locale"?'],
  ["render a.html --locale", "--locale needs a value"],
  ["render a.html --locale --standalone", "--locale needs a value"],
  ["render a.html -o -l de", "-o needs a value"],
  ["render a.html --data sub", "sub is a folder. Give --data a JSON file."],
  ["render a.html --standalone=no", "--standalone takes no value"],
  ["render a.html --display popup", '--display cannot be "popup". Choose from list, popover, sidenote.'],
  ["render a.html --locale d!", '"d!" is no locale'],
  ["render a.html -l de -l fr", "a file is rendered in one locale"],
  ["render a.html --root sub", "is not in the root"],
  ["render", "render takes one file or folder, and got none"],
  ["render b.html", "b.html: no such file or directory."],
  ["render sub", "Say with --out DIR"],
  ["render sub --out -", "Say with --out DIR"],
  ["render . --out out --page-url /a", "--page-url is the address of one page"],
  ["render sub --out out --root .", "Leave out --root"],
  ["serve sub --root .", "Leave out --root"],
  ["check", "check needs a file or folder"],
  ["check sub", "there is no template or bundle in sub"],
  ["check sub/x.css", "sub/x.css is neither a template (.html) nor a bundle"],
  ["serve sub/x.css", "sub/x.css is no template"],
  ["serve a.html --port 70000", '--port cannot be "70000"'],
])("%s is refused", async (line, message) => {
  workIn({ "a.html": "<p>A", "sub/x.css": "" });
  expect(await command(line)).toEqual({ code: 1, stdout: "", stderr: expect.stringContaining(message) });
});
