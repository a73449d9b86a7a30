export class Database {
  host = 'localhost';
  /** The TCP port of the server. */
  port = 5432;
}
