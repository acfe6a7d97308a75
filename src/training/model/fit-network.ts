import { activation, type Features, type NetworkWeights, softmax } from '../../core/model/network.ts';
import { seededRandom, shuffled } from './sampling.ts';

/** Alternatives, of which at least one is right. */
export interface Question {
  choices: Features[];
  right: boolean[];
}

export interface Schedule {
  hiddenUnits: number;
  epochs: number;
  /** Pulls every weight toward zero at each step. */
  decay: number;
}

interface Choice {
  columns: number[];
  values: number[];
}

const BATCH = 16;
const LEARNING_RATE = 0.01;
const FEWEST_USES = 20;
const DIGITS = 4;

/** Each feature's typical size, so that one learning rate suits them all. Rare features are left out. */
function scalesOf(questions: Question[]): Map<string, number> {
  const seen = new Map<string, { count: number; squares: number }>();
  for (const features of questions.flatMap(({ choices }) => choices)) {
    for (const name in features) {
      const value = features[name];
      if (!value) continue;
      const sums = seen.get(name) ?? { count: 0, squares: 0 };
      if (!sums.count++) seen.set(name, sums);
      sums.squares += value * value;
    }
  }
  const usual = [...seen].filter(([, { count }]) => count >= FEWEST_USES);
  return new Map(usual.map(([name, { count, squares }]) => [name, Math.sqrt(squares / count)]));
}

function addScaled(
  into: Float64Array,
  at: number,
  from: Float64Array,
  start: number,
  count: number,
  factor: number,
): void {
  for (let i = 0; i < count; i++)
    into[at + i] = (into[at + i] as number) + factor * (from[start + i] as number);
}

/** The network's weights as rows of one array: one for each feature, then the biases, then the outputs. */
class Trainer {
  readonly weights: Float64Array;
  private readonly gradient: Float64Array;
  private readonly momentum: Float64Array;
  private readonly variance: Float64Array;
  private readonly units: number;
  private readonly outputs: number;
  private steps = 0;

  constructor(features: number, units: number, random: () => number) {
    this.units = units;
    this.outputs = (features + 1) * units;
    this.weights = Float64Array.from({ length: this.outputs + units }, () => (random() - 0.5) * 0.4);
    this.gradient = new Float64Array(this.weights.length);
    this.momentum = new Float64Array(this.weights.length);
    this.variance = new Float64Array(this.weights.length);
  }

  /** Adds the gradient of −log P(any right choice). */
  backpropagate(choices: Choice[], right: boolean[]): void {
    const { weights, gradient, units, outputs } = this;
    const layers = choices.map((choice) => this.hidden(choice));
    const scores = layers.map((layer) =>
      layer.reduce((sum, value, unit) => sum + value * (weights[outputs + unit] ?? 0), 0),
    );
    const wanted = softmax(scores.map((score, index) => (right[index] ? score : -Infinity)));
    softmax(scores).forEach((chance, index) => {
      const error = chance - (wanted[index] ?? 0);
      const [choice, layer] = [choices[index], layers[index]];
      if (Math.abs(error) < 1e-3 || !choice || !layer) return;
      const deltas = layer.map((value, unit) => (value ? error * (weights[outputs + unit] as number) : 0));
      addScaled(gradient, outputs, layer, 0, units, error);
      for (let i = 0; i < choice.columns.length; i++)
        addScaled(
          gradient,
          (choice.columns[i] as number) * units,
          deltas,
          0,
          units,
          choice.values[i] as number,
        );
    });
  }

  /** One step of Adam, with decoupled weight decay. */
  step(rate: number, decay: number): void {
    const { weights, gradient, momentum, variance } = this;
    const biasCorrection = Math.sqrt(1 - 0.999 ** ++this.steps) / (1 - 0.9 ** this.steps);
    gradient.forEach((slope, at) => {
      const mean = 0.9 * (momentum[at] ?? 0) + 0.1 * slope;
      const square = 0.999 * (variance[at] ?? 0) + 0.001 * slope * slope;
      momentum[at] = mean;
      variance[at] = square;
      weights[at] =
        (weights[at] ?? 0) * (1 - rate * decay) - (rate * biasCorrection * mean) / (Math.sqrt(square) + 1e-6);
    });
    gradient.fill(0);
  }

  private hidden({ columns, values }: Choice): Float64Array {
    const { weights, units } = this;
    const sums = new Float64Array(units);
    for (let i = 0; i < columns.length; i++)
      addScaled(sums, 0, weights, (columns[i] as number) * units, units, values[i] as number);
    for (let unit = 0; unit < units; unit++) sums[unit] = activation(sums[unit] as number, unit);
    return sums;
  }
}

/** Fits a network to give the right choices the most chance. The same questions give the same weights. */
export function fitNetwork(questions: Question[], { hiddenUnits, epochs, decay }: Schedule): NetworkWeights {
  const scales = [...scalesOf(questions)];
  const columns = new Map(scales.map(([name], column) => [name, column]));
  const encode = (features: Features): Choice => {
    const choice: Choice = { columns: [scales.length], values: [1] };
    for (const name in features) {
      const [value, column] = [features[name], columns.get(name)];
      if (!value || column === undefined) continue;
      choice.columns.push(column);
      choice.values.push(value / (scales[column]?.[1] ?? 1));
    }
    return choice;
  };
  const encoded = questions.map(({ choices, right }) => ({ choices: choices.map(encode), right }));
  const random = seededRandom(1);
  const trainer = new Trainer(scales.length, hiddenUnits, random);
  for (let epoch = 0; epoch < epochs; epoch++) {
    shuffled(encoded, random).forEach(({ choices, right }, index) => {
      trainer.backpropagate(choices, right);
      const progress = (epoch + index / encoded.length) / epochs;
      if (index % BATCH === BATCH - 1) trainer.step(LEARNING_RATE * (1 - progress), decay);
    });
  }
  const row = (index: number, scale = 1): number[] =>
    Array.from(trainer.weights.subarray(index * hiddenUnits, (index + 1) * hiddenUnits), (weight) =>
      Number((weight / scale).toPrecision(DIGITS)),
    );
  return {
    biases: row(scales.length),
    outputs: row(scales.length + 1),
    inputs: Object.fromEntries(scales.map(([name, scale], index) => [name, row(index, scale)])),
  };
}
