/** A recursive function, written to `yield` each call to itself and get back that call's result. */
export type Recursion<Out> = Generator<Recursion<Out>, Out, Out>;

/** Runs a recursion with its calls on the heap, so that no depth overflows the stack. */
export const recurse = <Out>(first: Recursion<Out>): Out => {
  const calls = [first];
  let result: Out | undefined;
  for (let call = calls.pop(); call; call = calls.pop()) {
    const step = call.next(result as Out);
    if (step.done) result = step.value;
    else calls.push(call, step.value);
  }
  return result as Out;
};
