// These libraries map over the types they are given, and a value must come out usable.
import { createSlice, type PayloadAction } from "@reduxjs/toolkit";
import { produce } from "immer";
import { createElement, type ReactNode, useState } from "react";
import {
  Enum,
  type EnumType,
  Err,
  ifLet,
  match,
  Ok,
  type Plain,
  type ResultValue,
  revive,
  toPlain,
} from "rusty-enum";
import { reactive, ref } from "vue";
import { typeOf } from "../types/expect.js";

interface Job {
  Idle: null;
  Run: { pid: number };
  Next: EnumType<Job>;
}
const Job = Enum<Job>();
declare const state: { job: EnumType<Job>; saved: ResultValue<{ id: number }, string> };

produce(state, (draft) => {
  ifLet(draft.job, "Run", (run) => run.pid++);
  if (draft.job.isRun()) draft.job._data.pid++;
  typeOf(match(draft.job, { Run: ({ pid }) => pid, _: () => 0 })).is<number>();
  draft.job = Job.Next(draft.job);
  draft.saved = draft.saved.map(({ id }) => ({ id: id + 1 }));
});

const current = ref(Job.Idle());
current.value = Job.Next(current.value);
typeOf(match(current.value, { Run: ({ pid }) => pid, _: () => 0 })).is<number>();
const store = reactive(state);
typeOf(store.saved.mapOr(0, ({ id }) => id)).is<number>();
store.saved = Err("lost");

createSlice({
  name: "job",
  initialState: toPlain(state),
  reducers: {
    started(draft, action: PayloadAction<Plain<EnumType<Job>>>) {
      draft.job = action.payload;
      draft.saved = toPlain(Ok({ id: 1 }));
      typeOf(match(draft.job, { Run: ({ pid }) => pid, _: () => 0 })).is<number>();
      typeOf(revive(draft.saved).mapOr(0, ({ id }) => id)).is<number>();
    },
  },
});

export function useLabel(): ReactNode {
  const [job, setJob] = useState(Job.Idle());
  setJob(Job.Run({ pid: 1 }));
  return job.match({ Idle: () => null, _: () => "busy" });
}
export const sent: ReactNode = match(toPlain(Ok(createElement("p"))), {
  Ok: (p) => p,
  _: () => null,
});
// @ts-expect-error being iterable does not make a Result a child
export const child: ReactNode = state.saved;
