"use client";

import { useState } from "react";
import { Err } from "rusty-enum";
import { describeArgument, returnLive } from "./actions";

export default function Page() {
  const [outcome, setOutcome] = useState("");
  const call = (action: () => Promise<unknown>) => async () => {
    setOutcome("");
    try {
      setOutcome(`received ${JSON.stringify(await action())}`);
    } catch (error) {
      setOutcome(`rejected ${error}`);
    }
  };
  return (
    <main>
      <button type="button" onClick={call(() => returnLive())}>
        return
      </button>
      <button type="button" onClick={call(() => describeArgument(Err("no")))}>
        send
      </button>
      <output>{outcome}</output>
    </main>
  );
}
