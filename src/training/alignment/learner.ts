import { NEAR } from '../../core/align/lattice/lattice.ts';
import type { Network } from '../../core/align/network.ts';
import type { Chance } from './chance.ts';

const MOMENTUM = 0.9;
const VARIANCE_MEMORY = 0.995;
const WEIGHT_DECAY = 0.05;
const DIGITS = 4;

/** A network while it is trained, by backpropagation and AdamW, as one flat array: hidden, output, steps. */
export class Learner {
  readonly steps: Float64Array;
  readonly stepGradients: Float64Array;
  private readonly width: number;
  private readonly units: number;
  private readonly outputAt: number;
  private readonly weights: Float64Array;
  private readonly gradients: Float64Array;
  private readonly means: Float64Array;
  private readonly variances: Float64Array;
  private updates = 0;

  constructor(featureCount: number, units: number, random: Chance) {
    this.width = featureCount;
    this.units = units;
    this.outputAt = units * (featureCount + 1);
    const stepsAt = this.outputAt + units + 1;
    const length = stepsAt + NEAR * NEAR;
    const spread = (at: number): number => (at < this.outputAt ? 1 / Math.sqrt(featureCount) : 0.5);
    this.weights = Float64Array.from({ length }, (_, at) => (2 * random.next() - 1) * spread(at));
    this.gradients = new Float64Array(length);
    this.means = new Float64Array(length);
    this.variances = new Float64Array(length);
    this.steps = this.weights.subarray(stepsAt).fill(1);
    this.steps[0] = 3;
    this.weights[stepsAt - 1] = -4;
    this.stepGradients = this.gradients.subarray(stepsAt);
  }

  score(features: Float32Array, row: number): number {
    let score = this.weights[this.outputAt + this.units] as number;
    for (let unit = 0; unit < this.units; unit++)
      score += this.activation(features, row, unit) * (this.weights[this.outputAt + unit] as number);
    return score;
  }

  /** Adds the gradient for one row, given that of the loss by the row's score. */
  blame(features: Float32Array, row: number, error: number): void {
    const { width, gradients, outputAt } = this;
    this.addGradient(outputAt + this.units, error);
    for (let unit = 0; unit < this.units; unit++) {
      const activation = this.activation(features, row, unit);
      if (!activation) continue;
      const share = error * (this.weights[outputAt + unit] as number);
      const at = unit * (width + 1);
      this.addGradient(outputAt + unit, error * activation);
      this.addGradient(at + width, share);
      for (let i = 0; i < width; i++)
        gradients[at + i] = (gradients[at + i] as number) + share * (features[row * width + i] as number);
    }
  }

  update(rate: number): void {
    const { weights, gradients, means, variances } = this;
    const warmth = 1 - VARIANCE_MEMORY ** ++this.updates;
    gradients.forEach((gradient, at) => {
      const mean = MOMENTUM * (means[at] as number) + (1 - MOMENTUM) * gradient;
      const variance = VARIANCE_MEMORY * (variances[at] as number) + (1 - VARIANCE_MEMORY) * gradient ** 2;
      const weight = weights[at] as number;
      const decay = at < this.outputAt + this.units ? WEIGHT_DECAY * weight : 0;
      weights[at] = weight - rate * (mean / (Math.sqrt(variance / warmth) + 1e-3) + decay);
      means[at] = mean;
      variances[at] = variance;
    });
    gradients.fill(0);
  }

  /** The network for raw features, when it was trained on (feature − centre) × scale. */
  network(centres: number[], scales: number[]): Network {
    const rounded = (values: Iterable<number>): number[] =>
      Array.from(values, (value) => Number(value.toFixed(DIGITS)));
    const hidden = Array.from({ length: this.units }, (_, unit) => {
      const at = unit * (this.width + 1);
      const scaled = scales.map((scale, i) => scale * (this.weights[at + i] as number));
      const bias = scaled.reduce(
        (sum, weight, i) => sum - weight * (centres[i] ?? 0),
        this.weights[at + this.width] as number,
      );
      return rounded([...scaled, bias]);
    });
    return {
      hidden,
      output: rounded(this.weights.subarray(this.outputAt, this.outputAt + this.units + 1)),
      steps: rounded(this.steps),
    };
  }

  private addGradient(at: number, amount: number): void {
    this.gradients[at] = (this.gradients[at] as number) + amount;
  }

  private activation(features: Float32Array, row: number, unit: number): number {
    const { width, weights } = this;
    const [at, from] = [unit * (width + 1), row * width];
    let sum = weights[at + width] as number;
    for (let i = 0; i < width; i++) sum += (weights[at + i] as number) * (features[from + i] as number);
    return Math.max(sum, 0);
  }
}
