/** Turns a pair's evidence into its score in the lattice, through one hidden layer of rectifiers. */
export interface Network {
  /** For each hidden unit, a weight for each feature and then its bias. */
  hidden: number[][];
  /** A weight for each hidden unit and then the bias. */
  output: number[];
  /** The lattice's gains for near steps. */
  steps: number[];
}

export function scoreOf({ hidden, output }: Network, features: number[]): number {
  const count = features.length;
  let score = output[hidden.length] ?? 0;
  for (let unit = 0; unit < hidden.length; unit++) {
    const weights = hidden[unit] as number[];
    let sum = weights[count] as number;
    for (let i = 0; i < count; i++) sum += (weights[i] as number) * (features[i] as number);
    if (sum > 0) score += sum * (output[unit] as number);
  }
  return score;
}
