export const settle = (result) =>
  result.match({
    Ok: (n) => (n > 0 ? n * n : 0),
    Err: () => -1,
  });

// A compiled arm has no stack frame of its own.
export const probe = (value) => value.match({ Probe: () => new Error().stack.includes("Probe") });
