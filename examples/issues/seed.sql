CREATE TABLE users (id integer PRIMARY KEY, name text NOT NULL);
CREATE TABLE issues (id integer PRIMARY KEY, title text NOT NULL, priority text NOT NULL, due_at timestamptz, user_id integer);
CREATE TABLE comments (issue_id integer NOT NULL);

INSERT INTO users VALUES (1, 'ada'), (2, 'Bo'), (3, 'cy'), (4, 'Åsa');
INSERT INTO issues SELECT
  i,
  (ARRAY['Crash in step ', 'crash in <form> ', 'Écran ', 'Typo on page '])[1 + i % 4] || i * 37 % 120,
  (ARRAY['low', 'urgent', 'normal'])[1 + i % 3],
  CASE WHEN i % 7 > 0 THEN timestamptz '2030-01-01Z' + i % 40 * interval '1 day 0.000789 seconds' END,
  nullif(i % 5, 0)
FROM generate_series(1, 200) i;
INSERT INTO comments SELECT id FROM issues, generate_series(1, id * id % 11);
