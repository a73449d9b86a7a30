/** Classes that many tests share. */
export const ZOO = `
//- src/zoo/animals.ts
export class Species {
  latinName = '';
}
export enum Size { Small, Large }
export abstract class Animal {
  /** Years since birth. */
  age = 0;
}
export class Pet extends Animal {
  name = '';
  species?: Species;
  size = Size.Small;
  diet: 'meat' | 'plants' = 'meat';
  tame = true;
  tricks: string[] = [];
  readonly legs: number = 4;
  #chip = 0;
  setChip(chip: number): void { this.#chip = chip; }
}
//- src/zoo/Keeper.ts
import type { Pet } from './animals.js';
export class Address {
  postcode = '';
}
export class Keeper {
  readonly address = new Address();
  favourite?: Pet;
  pets: Pet[] = [];
  deputy?: Keeper;
}
`;
