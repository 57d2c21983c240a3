import { Enum, Err, Ok } from "rusty-enum";
import { Received } from "./received";

const values = { ok: Ok(1), err: Err("no"), custom: Enum<{ Log: string }>().Log("x") };

// The mistake under test: a value crosses to the client without `toPlain`.
export default async function Page(props: {
  searchParams: Promise<{ value: keyof typeof values }>;
}) {
  return <Received value={values[(await props.searchParams).value]} />;
}
