const { ifLet, match } = require("rusty-enum");

exports.orZero = (result) => result.match({ Ok: (value) => value, Err: () => 0 });

exports.label = (result) => {
  const text = match(result, {
    Ok: (value) => `got ${value}`,
    Err: (error) => {
      if (error === "fatal") return "stop";
      return "retry";
    },
  });
  return [text, ifLet(result, "Ok", (value) => value > 1)];
};

exports.stackInArm = (result) => result.match({ _: () => new Error().stack });
