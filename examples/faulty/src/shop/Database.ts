export class Database {
  host = 'localhost';
  port = 5432;
}
