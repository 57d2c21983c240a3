import {
  Enum,
  type EnumType,
  ErrAsync,
  match,
  Ok,
  OkAsync,
  Result,
} from "rusty-enum";

type Failure = { Timeout: number; Missing: string };
const Failure = Enum<Failure>();

function fetchPrice(item: string) {
  if (item === "tea") return OkAsync(3);
  const failure: EnumType<Failure> =
    item === "cake" ? Failure.Timeout(500) : Failure.Missing(item);
  return ErrAsync(failure);
}

// recover handles one error, which then leaves the error's type.
const priceOf = (item: string) =>
  Result.async(fetchPrice(item)).recover({ Timeout: () => Ok(5) });

const missing = await priceOf("soup");
if (missing.isErr()) {
  // So this match needs no arm for Timeout.
  console.log(
    match(missing.error, { Missing: (item) => `no ${item}` }),
  );
}

// validateAsync keeps every failure, by key. allAsync stops at the first.
console.log(
  await Result.validateAsync({
    drink: priceOf("tea"),
    sweet: priceOf("cake"),
    starter: priceOf("soup"),
  }),
);

// context says what was being done, and keeps the old error as its cause.
const explained = missing.context("could not take the order");
if (explained.isErr()) {
  console.log(explained.error.message, "←", explained.error.cause);
}
