import { parseArm } from "../../packages/syntax/src/pattern/parse-arm.js";
import { unreachableArms } from "../../packages/syntax/src/pattern/unreachable.js";

export const constants = { limit: 1, Role: { Admin: "a", Guest: "b", Same: "a" }, Error, Object };

export const parse = (text: string) => parseArm(text, new Set(Object.keys(constants)));

export const unreachable = (keys: string[]) =>
  unreachableArms(
    keys.map((key) => {
      const parsed = parse(key);
      if ("reason" in parsed) throw new Error(`${key}: ${parsed.reason} at ${parsed.position}`);
      return parsed;
    }),
  );
