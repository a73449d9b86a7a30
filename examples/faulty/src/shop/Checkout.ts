import type { Database } from './Database.js';
import type { Mailer } from './Mailer.js';

/** Turns a basket into an order. */
export class Checkout {
  /** Where orders are stored. */
  database?: Database;
  /** Sends the confirmation of each order. */
  mailer?: Mailer;
  /** The currency of all prices. */
  currency: 'EUR' | 'GBP' | 'USD' = 'EUR';
  /** Orders worth this much or more are delivered free. */
  freeDeliveryFrom = 50;
  /** Whether a customer can order without an account. */
  guestsAllowed = true;
}
