import { Enum, type EnumType, match } from "rusty-enum";

interface Message {
  Move: [x: number, y: number];
  Write: string;
  Quit: null;
}
const Message = Enum<Message>();

// Click an arm to see what it became. Delete one to get a type error.
function describe(message: EnumType<Message>): string {
  return match(message, {
    Move: (x, y) => `move to ${x}, ${y}`,
    Write: (text) => `write "${text}"`,
    Quit: () => "quit",
  });
}

// Anything may have a .match method, so this form gets a guard.
function size(message: EnumType<Message>): number {
  return message.match({
    Write: (text) => text.length,
    _: () => 0,
  });
}

const inbox = [Message.Move(3, 4), Message.Write("hi"), Message.Quit()];

for (const message of inbox) {
  console.log(describe(message), "| size", size(message));
}

// Benchmark times the function called bench.
export function bench() {
  let total = 0;
  for (const message of inbox) {
    total += describe(message).length + size(message);
  }
  return total;
}
