import type { Weight } from './Weight.js';

export type Diet = 'meat' | 'plants';

export class Animal {
  name!: string;
  diet!: Diet;
  /** What it eats in a day. */
  ration!: Weight;
}
