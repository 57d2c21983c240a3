// Finds the arms that can never run, without types: any value may arrive. It takes for granted
// that the subject and the constants do not change while they are being matched.
import {
  type Budget,
  type Condition,
  conditionOf,
  demandsOf,
  firstQuestion,
  given,
} from "./condition.js";
import type { ArmPattern } from "./model.js";

export interface UnreachableArm {
  arm: number;
  /** The earlier arms that take its values, in order. There is at least one. */
  hiddenBy: number[];
}

/** For one match. An arm may use half of what is left, and past that counts as reachable. */
export const maxSteps = 2_000_000;

/** One of an arm's top-level alternatives. */
interface Row {
  arm: number;
  condition: Condition;
  demands: Map<string, string | number>;
}

/** The first `sorted` rows, by what they demand of one measure. */
interface Column {
  sorted: number;
  byValue: Map<string | number, Row[]>;
  indifferent: Row[];
}

/** The rows so far. It spares a row the comparison with those that demand something else. */
class EarlierRows {
  readonly rows: Row[] = [];
  private readonly columns = new Map<string, Column>();

  rivalsOf(row: Row, budget: Budget): Row[] {
    let fewest: [Row[], Row[]] = [this.rows, []];
    for (const [measure, value] of row.demands) {
      if (budget.steps <= 0) break;
      const { byValue, indifferent } = this.column(measure, budget);
      const same = byValue.get(value) ?? [];
      if (same.length + indifferent.length < fewest[0].length + fewest[1].length) {
        fewest = [same, indifferent];
      }
    }
    const rivals = fewest[0].concat(fewest[1]);
    budget.steps -= rivals.length;
    return rivals.sort((a, b) => a.arm - b.arm);
  }

  private column(measure: string, budget: Budget): Column {
    const column: Column = this.columns.get(measure) ?? {
      sorted: 0,
      byValue: new Map(),
      indifferent: [],
    };
    this.columns.set(measure, column);
    for (const row of this.rows.slice(column.sorted)) {
      budget.steps--;
      const value = row.demands.get(measure);
      if (value === undefined) column.indifferent.push(row);
      else if (column.byValue.has(value)) column.byValue.get(value)?.push(row);
      else column.byValue.set(value, [row]);
    }
    column.sorted = this.rows.length;
    return column;
  }
}

/**
 * Splits the values that `row` matches by one question after another, until a rival takes all of
 * each share. Those rivals' arms go into `hiddenBy`.
 */
function isCovered(row: Row, earlier: EarlierRows, hiddenBy: Set<number>, budget: Budget): boolean {
  const shares = [{ wanted: row.condition, rivals: earlier.rivalsOf(row, budget) }];
  for (let share = shares.pop(); share; share = shares.pop()) {
    const { wanted, rivals } = share;
    if (wanted === false) continue;
    const taker = rivals.find((rival) => rival.condition === true);
    if (taker) {
      hiddenBy.add(taker.arm);
      continue;
    }
    const question = firstQuestion(wanted) ?? firstQuestion(rivals[0]?.condition);
    if (!question || rivals.length === 0 || budget.steps <= 0) return false;
    // "No" is looked at first: it is the shorter way to a value that no rival takes.
    for (const answer of [true, false]) {
      shares.push({
        wanted: given(wanted, question, answer, budget),
        rivals: rivals
          .map((one) => ({ ...one, condition: given(one.condition, question, answer, budget) }))
          .filter((one) => one.condition !== false),
      });
    }
  }
  return true;
}

function rowsOf({ pattern }: ArmPattern, arm: number): Row[] {
  return (pattern.type === "either" ? pattern.alternatives : [pattern])
    .map((alternative) => conditionOf(alternative, ""))
    .filter((condition) => condition !== false)
    .map((condition) => ({ arm, condition, demands: demandsOf(condition) }));
}

/** The arms that earlier unguarded arms cover, alone or together. */
export function unreachableArms(arms: ArmPattern[]): UnreachableArm[] {
  const found: UnreachableArm[] = [];
  const earlier = new EarlierRows();
  let stepsLeft = maxSteps;
  for (const [arm, pattern] of arms.entries()) {
    const allowed = Math.floor(stepsLeft / 2);
    if (allowed <= 0) break;
    const budget = { steps: allowed };
    const rows = rowsOf(pattern, arm);
    const hiddenBy = new Set<number>();
    const covered = rows.every(
      (row) => budget.steps > 0 && isCovered(row, earlier, hiddenBy, budget),
    );
    stepsLeft -= allowed - budget.steps;
    if (covered && hiddenBy.size > 0) {
      found.push({ arm, hiddenBy: [...hiddenBy].sort((a, b) => a - b) });
    } else if (!pattern.guarded) {
      for (const row of rows) earlier.rows.push(row);
    }
  }
  return found;
}
