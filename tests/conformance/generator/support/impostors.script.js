// What programs shadow our names with. An impostor is made silently, since a namespace's
// declarations run before its program starts.
{
  /** It calls the first arm that it is given, so a site inside that arm still runs. */
  function pretend(...values) {
    const arms = values.at(-1);
    const arm = Object.getPrototypeOf(arms ?? 0) === Object.prototype && Object.values(arms)[0];
    see("impostor", values.length);
    call(arm, A(pretend));
    return pretend;
  }
  Object.assign(pretend, { match: pretend, gen: pretend, Result: pretend, Option: pretend });
  Object.assign(pretend, { matchPattern: pretend, matchTag: pretend });

  Object.assign(globalThis, {
    impostor: () => pretend,
    impostors: pretend,
    /** A class decorator. */
    replaced: () => pretend,
    // A file that imports one of these as a type gets the global.
    match: pretend,
    ifLet: pretend,
    matchPattern: pretend,
    matchTag: pretend,
    Result: pretend,
  });
}
