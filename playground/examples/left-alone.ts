import { Enum, type EnumType, match } from "rusty-enum";

interface Light {
  Red: null;
  Amber: null;
  Green: number;
}
const Light = Enum<Light>();

const halting = { Red: () => "stop", Amber: () => "slow down" };

// What a spread holds is known only at run time. The compiler leaves
// the call as it is, and the runtime gives the same answer.
function advice(light: EnumType<Light>) {
  return match(light, {
    ...halting,
    Green: (seconds) => `go, ${seconds} s left`,
  });
}

// With every arm written out, the call compiles.
function wait(light: EnumType<Light>) {
  return match(light, {
    Green: () => 0,
    _: () => 30,
  });
}

const lights = [Light.Red(), Light.Amber(), Light.Green(12)];

for (const light of lights) {
  console.log(advice(light), "| wait", wait(light));
}

// Times the call that was left alone, so expect no difference.
export const bench = () => lights.map(advice);
