import type { Animal } from './Animal.js';
import type { Pantry } from './Pantry.js';

export class Keeper {
  constructor(private readonly pantry: Pantry) {}

  feed({ name, diet, ration }: Animal): string {
    this.pantry.take(diet, ration);
    return `${name} gets ${diet}`;
  }
}
