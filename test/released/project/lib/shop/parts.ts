import type { MethodInvocation, PropertyChangeEvent } from 'beanlens/runtime';

export const log: string[] = [];

export enum Size { Small, Large }
export enum Colour { Red = 'red', Blue = 'blue' }

export class Money {
  constructor(readonly pence: number) {}
  static fromText(text: string): Money { return new Money(Number(text) * 100); }
}
export class Weight {
  constructor(readonly grams: number) {}
}
export class WeightEditor {
  fromText(text: string): Weight { return new Weight(Number.parseFloat(text) * 1000); }
}
export class Code {
  constructor(readonly code: string) {}
}
export class Codes {
  fromText(text: string): Code { return new Code(text.toUpperCase()); }
}
export class Shelf {
  constructor(readonly shelf: number) {}
}
export class Shelves {
  fromText(text: string): Shelf { return new Shelf(Number(text)); }
}

export class Item {
  static readonly LIMIT = 9;
  name = '';
  note: string | null = 'unset';
  size = Size.Small;
  colour?: Colour;
  wrap: 'paper' | 'box' = 'paper';
  fresh = false;
  serial = 0n;
  since?: Date;
  pattern?: RegExp;
  page?: URL;
  locale?: Intl.Locale;
  sku?: `sku-${string}`;
  limit: number | 'none' | false = 0;
  corner?: [number, string];
  price?: Money;
  weight?: Weight;
  code?: Code;
  shelf?: Shelf;
  tags: string[] = [];
  zones = new Set<number>();
  stock = new Map<string, number>();
  labels: Record<string, string> = {};
  readonly maker = { city: '' };
  next?: Item;
  #count = 0;
  getCount(): number { return this.#count; }
  setCount(count: number): void { this.#count = count; }
}

export class Store {
  items: Item[] = [];
  kind = '';
  constructor(readonly options: { host: string; port: number }) {}
  static async open(host: string): Promise<Store> { return new Store({ host, port: 1 }); }
  till(): Till { return new Till(); }
  start(): void { log.push('start store'); }
  stop(): void { log.push('stop store'); }
}
export class Till {
  store?: Store;
  clock?: { now(): number };
  sell(): string { return 'sold'; }
  close(): void { log.push('close till'); }
}
export class Box<T> {
  content?: T;
  static of<T>(content: T): Box<T> { return Object.assign(new Box<T>(), { content }); }
}
export class Counter {
  start = 0;
  getObject(): { from: number } { return { from: this.start }; }
}
export class Audit {
  propertyChange({ propertyName, newValue }: PropertyChangeEvent): void { log.push(`${propertyName}=${String(newValue)}`); }
}
export class Loud {
  invoke(call: MethodInvocation): unknown { return `${String(call.proceed())}!`; }
}
export class Census {
  readonly seen: string[] = [];
  postProcessAfterInitialization(_bean: unknown, name: string): void { this.seen.push(name); }
}
export class Catalogue {
  constructor(readonly counters: Audit[]) {}
}
export class Settings {
  maxSize = 0;
  hosts: string[] = [];
}
