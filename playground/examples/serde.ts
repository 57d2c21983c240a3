import { match } from "rusty-enum";
import {
  array,
  decodeJson,
  defineEnum,
  encodeJson,
  field,
  option,
  serde,
  string,
  u32,
  u64,
} from "rusty-enum/schema";

// What `npx rusty-enum generate` writes from a Rust service's schema.
const Payment = defineEnum(
  { Cash: null, Card: { last_four: u32 } },
  { tagging: { tag: "method" }, renameAll: "snake_case" },
);
const Order = serde({
  id: u64,
  note: option(string),
  tags: field(array(string), { default: [] }),
  payment: field(Payment, { flatten: true }),
});

const texts = [
  // This id is past 2 ** 53, and stays exact.
  '{ "id": 9007199254740993, "note": null, "method": "card", "last_four": 4242 }',
  '{ "id": -1, "method": "cash" }',
];

for (const text of texts) {
  match(decodeJson(Order, text), {
    Ok(order) {
      console.log(order.id, order.note, order.payment);
      console.log(encodeJson(Order, order));
    },
    Err: ([issue]) => console.log(issue?.message),
  });
}
