import { ModelAndView, MultiActionController } from 'beanlens/runtime';
import type { Money, Size, Store, Till } from './parts.js';

export interface Line { size: Size; count?: number }
export class Order {
  lines: Line[] = [];
  tip?: Money;
  constructor(readonly wrap: 'paper' | 'box') {}
}
export class Pages extends MultiActionController {
  store?: Store;
  till?: Till;
  about(): ModelAndView { return new ModelAndView('about', { host: this.store?.options.host }); }
}
