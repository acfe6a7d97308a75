/** The scores of one sequence under a linear-chain CRF. A step that is not allowed scores -Infinity. */
export interface Chain {
  /** For each position, the score of each label. */
  emissions: number[][];
  /** For each label, the score of each label after it. */
  transitions: number[][];
}

function logAdd(a: number, b: number): number {
  if (a === -Infinity || b === -Infinity) return Math.max(a, b);
  return Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
}

/** A chain's distribution over labellings, by the forward-backward algorithm. */
export class Posterior {
  private readonly chain: Chain;
  private readonly forward: number[][] = [];
  private readonly backward: number[][] = [];
  private readonly logPartition: number;

  constructor(chain: Chain) {
    this.chain = chain;
    const { emissions, transitions } = chain;
    const labels = transitions.map((_, label) => label);
    const last = emissions.length - 1;
    this.forward[0] = emissions[0] ?? [];
    for (let at = 1; at <= last; at++) {
      this.forward[at] = labels.map((to) =>
        labels.reduce(
          (sum, from) => logAdd(sum, this.reach(at - 1, from) + this.step(at, from, to)),
          -Infinity,
        ),
      );
    }
    this.backward[last] = labels.map(() => 0);
    for (let at = last; at > 0; at--) {
      this.backward[at - 1] = labels.map((from) =>
        labels.reduce((sum, to) => logAdd(sum, this.step(at, from, to) + this.rest(at, to)), -Infinity),
      );
    }
    this.logPartition = (this.forward[last] ?? []).reduce(logAdd, -Infinity);
  }

  /** The probability that the positions from `start` on have these labels, whatever the others have. */
  probability(start: number, labels: number[]): number {
    let score = this.reach(start, labels[0] ?? 0) + this.rest(start + labels.length - 1, labels.at(-1) ?? 0);
    for (let i = 1; i < labels.length; i++) score += this.step(start + i, labels[i - 1] ?? 0, labels[i] ?? 0);
    return Math.exp(score - this.logPartition);
  }

  private step(at: number, from: number, to: number): number {
    return (this.chain.transitions[from]?.[to] ?? 0) + (this.chain.emissions[at]?.[to] ?? 0);
  }

  private reach(at: number, label: number): number {
    return this.forward[at]?.[label] ?? 0;
  }

  private rest(at: number, label: number): number {
    return this.backward[at]?.[label] ?? 0;
  }
}
