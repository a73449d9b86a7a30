import { setTimeout } from 'node:timers/promises';
import type { Diet } from './Animal.js';
import type { Weight } from './Weight.js';

export class Pantry {
  readonly #taken: Record<Diet, number> = { meat: 0, plants: 0 };

  /** The beans that need the pantry wait for this. */
  async open(): Promise<void> {
    await setTimeout(10);
    console.log('The pantry is open.');
  }

  take(diet: Diet, { grams }: Weight): void {
    this.#taken[diet] += grams / 1000;
  }

  close(): void {
    console.log(`The pantry gave out ${this.#taken.meat} kg of meat and ${this.#taken.plants} kg of plants.`);
  }
}
