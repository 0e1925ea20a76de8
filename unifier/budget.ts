// A bound on counted work, for searches that may not end.

export class OutOfBudget extends Error {}

export class Budget {
  spent = 0;

  constructor(public limit = Number.POSITIVE_INFINITY) {}

  spend(steps = 1): void {
    this.spent += steps;
    if (this.spent > this.limit) throw new OutOfBudget();
  }
}
