// Reads the TypeScript examples out of a Markdown page.
import { parseSync, traverse } from "@babel/core";

export interface Example {
  /** The line of the opening fence, counted from 1. */
  line: number;
  language: "ts" | "tsx";
  code: string;
  /** The `js` block that a `<!-- compiled -->` mark gives as this example's output. */
  compiled?: string;
}

const markOrBlock = /^ *<!-- compiled -->|^( *)(`{3,})(\w*).*\n([\s\S]*?)^\1\2$/gm;

export function examplesIn(markdown: string): Example[] {
  const examples: Example[] = [];
  let markedLine: number | undefined;
  const misplaced = (): Error =>
    new Error(`Line ${markedLine}: <!-- compiled --> belongs between a ts block and a js block.`);

  for (const { index, 3: language, 4: code } of markdown.matchAll(markOrBlock)) {
    const line = markdown.slice(0, index).split("\n").length;
    if (markedLine !== undefined) {
      const source = examples.at(-1);
      if (language !== "js" || !source || source.compiled) throw misplaced();
      source.compiled = code;
      markedLine = undefined;
    } else if (code === undefined) markedLine = line;
    else if (language === "ts" || language === "tsx") examples.push({ line, language, code });
    else if (language === "typescript") throw new Error(`Line ${line}: write \`\`\`ts.`);
  }
  if (markedLine !== undefined) throw misplaced();
  return examples;
}

/** What the example says it prints: the comment that ends the line of each `console.log`. */
export function promisedOutput({ code, language }: Example): string {
  const tree = parseSync(code, {
    configFile: false,
    parserOpts: { plugins: language === "tsx" ? ["typescript", "jsx"] : ["typescript"] },
  });
  if (!tree) throw new Error("Babel gave no syntax tree.");
  const printingLines = new Set<number | undefined>();
  traverse(tree, {
    CallExpression(call) {
      if (call.get("callee").matchesPattern("console.log")) {
        printingLines.add(call.node.loc?.end.line);
      }
    },
  });
  return (tree.comments ?? [])
    .filter((comment) => printingLines.has(comment.loc?.start.line))
    .map((comment) => comment.value.trim())
    .join("\n");
}
