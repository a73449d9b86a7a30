import type { Animal } from './Animal.js';
import type { Keeper } from './Keeper.js';

export class Zoo {
  readonly address = { city: '' };
  keeper!: Keeper;
  animals: Animal[] = [];

  feedAll(): void {
    for (const animal of this.animals) this.keeper.feed(animal);
  }
}
