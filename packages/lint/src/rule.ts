// The frame of a rule, which keeps the linter's API out of the rules themselves.
import type { TSESTree } from "@typescript-eslint/types";
import { type File, fileOf } from "./file.js";
import type { Context, Edit } from "./tree/context.js";
import type { Node, NodeOf } from "./tree/nodes.js";

export interface Suggestion<Message> {
  message: Message;
  data?: Record<string, string>;
  edits: Edit[];
}

export interface Problem<Message> {
  at: { loc: TSESTree.SourceLocation };
  message: Message;
  data?: Record<string, string>;
  suggestions?: (Suggestion<Message> | false | undefined)[];
}

export type Visitors = { [Type in `${Node["type"]}`]?: (node: NodeOf<Type>) => void } & {
  "Program:exit"?: () => void;
};

interface Definition<Message extends string> {
  description: string;
  messages: Record<Message, string>;
  /** What the rule cannot see without types. */
  withoutTypes?: string;
  create(file: File, report: (problem: Problem<NoInfer<Message>>) => void): Visitors;
}

export function defineRule<Message extends string>(definition: Definition<Message>): object {
  const { description, messages, withoutTypes } = definition;
  let hasSaid = false;

  function sayWhatIsMissing(context: Context, { lack, source }: File): void {
    // A project's scripts and configuration files often stand outside its types.
    const matters = /\.[cm]?tsx?$/.test(context.filename) || source.text.includes("rusty-enum");
    if (hasSaid || !withoutTypes || !lack || !matters) return;
    hasSaid = true;
    console.warn(
      `${context.id} has no types for ${context.filename}, so it ${withoutTypes}. ${lack}`,
    );
  }

  return {
    meta: { type: "problem", docs: { description }, hasSuggestions: true, schema: [], messages },
    create(context: Context): Visitors {
      const file = fileOf(context);
      const visitors = definition.create(file, ({ at, message, data, suggestions = [] }) =>
        context.report({
          loc: at.loc,
          messageId: message,
          data,
          suggest: suggestions
            .filter((one) => !!one)
            .map((one) => ({ messageId: one.message, data: one.data, fix: () => one.edits })),
        }),
      );
      return {
        ...visitors,
        "Program:exit"() {
          visitors["Program:exit"]?.();
          sayWhatIsMissing(context, file);
        },
      };
    },
  };
}
