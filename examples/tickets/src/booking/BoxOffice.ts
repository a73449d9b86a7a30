import { randomUUID } from 'node:crypto';
import type { Transaction } from '@electric-sql/pglite';
import type { Purchase } from './Purchase.js';
import type { Transactions } from './Transactions.js';

export interface Show {
  readonly id: string;
  readonly title: string;
  readonly author: string;
  readonly startsAt: Date;
  readonly freeSeats: number;
  readonly lowestPrice: number;
}

export interface Seat {
  readonly label: string;
  readonly row: string;
  readonly price: number;
  readonly free: boolean;
}

export interface Reservation {
  readonly id: string;
  readonly title: string;
  readonly startsAt: Date;
  readonly seats: string[];
  readonly total: number;
  /** Null until the purchase is confirmed. */
  readonly purchase: Purchase | null;
}

/** Shows, seats and reservations. The bean file makes each method a transaction. */
export class BoxOffice {
  /** How long reserved seats wait for their purchase. */
  holdMinutes = 10;

  constructor(private readonly transactions: Transactions) {}

  private get database(): Transaction {
    return this.transactions.current;
  }

  async shows(): Promise<Show[]> {
    const { rows } = await this.database.query<Show>(`
      select show.id, title, author, starts_at as "startsAt",
             count(*) filter (where free)::int as "freeSeats", min(price) as "lowestPrice"
      from show join seat_status on show_id = show.id group by show.id order by starts_at`);
    return rows;
  }

  async show(id: string): Promise<Show | undefined> {
    return (await this.shows()).find((show) => show.id === id);
  }

  async seats(show: Show): Promise<Seat[]> {
    const { rows } = await this.database.sql<Seat>`
      select label, row_name as "row", price, free from seat_status where show_id = ${show.id} order by row_name, number`;
    return rows;
  }

  /** Holds all of the seats and gives the reservation's id, or holds none if one is not free. */
  async reserve(show: Show, labels: readonly string[]): Promise<string | undefined> {
    const { rows } = await this.database.sql<Pick<Seat, 'label'>>`
      select label from seat_status where show_id = ${show.id} and free`;
    if (!labels.every((label) => rows.some((seat) => seat.label === label))) return undefined;
    const id = randomUUID();
    await this.database.sql`insert into reservation values (${id}, now() + make_interval(mins => ${this.holdMinutes}))`;
    await this.database
      .sql`update seat set reservation_id = ${id} where show_id = ${show.id} and label = any(${labels})`;
    return id;
  }

  /** Undefined once a hold has run out. */
  async reservation(id: string): Promise<Reservation | undefined> {
    if (!/^[\da-f-]+$/.test(id)) return undefined;
    const { rows } = await this.database.sql<Reservation>`
      select reservation.id, title, starts_at as "startsAt", purchase,
             array_agg(label order by row_name, number) as seats, sum(price)::int as total
      from reservation join seat on reservation_id = reservation.id join show on show.id = show_id
      where reservation.id = ${id} and (purchase is not null or held_until > now())
      group by reservation.id, show.id`;
    return rows[0];
  }

  /** Does nothing when the hold has run out, or the seats are already bought. */
  async confirm({ id }: Reservation, purchase: Purchase): Promise<void> {
    await this.database.sql`
      update reservation set purchase = ${purchase} where id = ${id} and purchase is null and held_until > now()`;
  }
}
