import type { PGlite } from '@electric-sql/pglite';
import { PostConstruct, Repository } from 'beanlens/decorators';
import type { Clock } from './clock.js';

export interface Note {
  readonly id: number;
  readonly text: string;
  readonly written: Date;
}

@Repository('notes')
export class NoteStore {
  constructor(
    private readonly db: PGlite,
    private readonly clock: Clock,
  ) {}

  @PostConstruct()
  async createTable(): Promise<void> {
    await this.db.exec('create table if not exists notes (id serial primary key, text text, written timestamptz)');
  }

  async all(): Promise<Note[]> {
    return (await this.db.query<Note>('select * from notes order by id')).rows;
  }

  async add(text: string): Promise<Note | undefined> {
    const sql = 'insert into notes (text, written) values ($1, $2) returning *';
    return (await this.db.query<Note>(sql, [text, this.clock.now()])).rows[0];
  }
}
