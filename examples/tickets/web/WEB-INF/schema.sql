create table if not exists show (
  id text primary key,
  title text not null,
  author text not null,
  starts_at timestamptz not null
);

create table if not exists reservation (
  id text primary key,
  held_until timestamptz not null,
  purchase json
);

create table if not exists seat (
  show_id text references show,
  row_name text,
  number int,
  label text generated always as (row_name || number::text) stored,
  price int not null,
  reservation_id text references reservation,
  primary key (show_id, row_name, number)
);

create or replace view seat_status as
select seat.*, reservation.id is null or (purchase is null and held_until <= now()) as free
from seat left join reservation on reservation.id = reservation_id;

insert into show values
  ('tempest', 'The Tempest', 'William Shakespeare', current_date + interval '7 days 19:30'),
  ('tartuffe', 'Tartuffe', 'Molière', current_date + interval '12 days 20:00'),
  ('flute', 'The Magic Flute', 'Wolfgang Amadeus Mozart', current_date + interval '20 days 19:00')
on conflict do nothing;

insert into seat (show_id, row_name, number, price)
select show.id, row_name, number, price
from show, (values ('A', 42), ('B', 42), ('C', 30), ('D', 30), ('E', 18)) as tier (row_name, price),
     generate_series(1, 10) as number
on conflict do nothing;
