// Follows docs/guide.md word for word, in an empty folder.
import { readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { preview } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../scripts/chromium.js";
import { root } from "../../scripts/paths.js";
import { Project } from "./project.js";
import { tarball } from "./sources.js";

const guide = readFileSync(join(root, "docs/guide.md"), "utf8").replaceAll("\r\n", "\n");
const fileOrCommands = /(?:Save as\s+`(.+)`:\n\n```\w+|```sh)\n([\s\S]*?)^```$/gm;

test("the guide's commands and files give the screen that it promises", async () => {
  const project = new Project();
  onTestFinished(() => project.remove());
  expect(guide).toContain(`./${basename(await tarball(project))}`);
  rmSync(project.path("package.json"));
  project.env.npm_config_prefer_offline = "true";

  let printed = "";
  for (const [, file, text] of guide.matchAll(fileOrCommands)) {
    if (file) project.write(file, text);
    else printed += await project.run("sh", "-ec", `exec 2>&1\n${text}`);
  }
  expect(printed).toContain(/`(rusty-enum: \d.*?)`/.exec(guide)[1]);
  // What npm says of other packages' engines and of install scripts changes without us.
  expect(printed.replace(/npm warn .*/g, "")).not.toMatch(/warn/i);

  const server = await preview({
    root: project.folder,
    configFile: false,
    preview: { host: "127.0.0.1", port: 0 },
  });
  onTestFinished(() => server.close());
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(server.resolvedUrls.local[0]);
  expect(await page.locator("ul").innerHTML()).toBe("<li>Buy tea</li><li><b>Call Ada</b></li>");
  await page.route("**/tasks.json", (route) => route.fulfill({ status: 503 }));
  await page.reload();
  expect(await page.getByRole("alert").innerText()).toBe("The server answered 503");

  project.write("src/App.tsx", `${project.read("src/App.tsx")}loadTasks();\n`);
  await expect(project.run("npx", "eslint", "src")).rejects.toThrow("rusty-enum/must-use");
});
