-- Steel profiles and the cache. docs/internals/catalog.md describes them.

-- Dimensions and properties are in the family's unit; its tables print properties in table_unit.
CREATE TABLE family (
  id INTEGER PRIMARY KEY,
  name TEXT NOT NULL COLLATE NOCASE,
  title TEXT NOT NULL,
  standard TEXT NOT NULL,
  shape TEXT NOT NULL,
  unit TEXT NOT NULL,
  table_unit TEXT NOT NULL,
  groups TEXT, note TEXT, caveat TEXT, rules TEXT, tolerance TEXT,
  UNIQUE (name, standard, shape, unit, table_unit)
);

-- nominal_mass is in kg/m; mass is in lb/ft where the unit is in or ft.
-- fitted has a bit for each dimension, from d on, that is not published.
-- An id is never used again, so what was read under one cannot be taken for a later profile's.
-- The columns after engine are computed, and are computed again when the engine changes.
CREATE TABLE profile (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  family_id INTEGER NOT NULL REFERENCES family,
  designation TEXT NOT NULL,
  alias TEXT,
  nominal_mass REAL CHECK (nominal_mass > 0),
  fitted INTEGER NOT NULL,
  d REAL NOT NULL CHECK (d > 0),
  b, b2, t, t_nom, tw, tf, lip, k, r, r_toe, ro, ri, slope, taper, u,
  engine TEXT,
  A, perimeter, mass, width, depth, Ix, Iy, Ixy, Ip, kx, ky, kp, I1, I2, k1, k2, theta,
  Wel_x, Wel_y, Wel_top, Wel_bottom, Wel_left, Wel_right, Wpl_x, Wpl_y
);
-- The usual searches read this narrow index instead of the wide table.
CREATE INDEX profile_family ON profile (family_id, mass, d, A, Ix, Iy, Wel_x, Wpl_x);

-- rank: 0 for the designation, 1 for its alias, 2 for its short form, 3 for a looser one.
CREATE TABLE profile_name (
  key TEXT NOT NULL,
  rank INTEGER NOT NULL,
  profile_id INTEGER NOT NULL REFERENCES profile ON DELETE CASCADE,
  PRIMARY KEY (key, rank, profile_id)
) WITHOUT ROWID;
CREATE INDEX profile_name_owner ON profile_name (profile_id);

-- What an imported table printed.
CREATE TABLE published (
  profile_id INTEGER NOT NULL REFERENCES profile ON DELETE CASCADE,
  property TEXT NOT NULL,
  value REAL NOT NULL,
  PRIMARY KEY (profile_id, property)
) WITHOUT ROWID;

-- The key is a hash of all that the value depends on. Rows may be deleted at any time.
CREATE TABLE cache (
  engine TEXT NOT NULL,
  key TEXT NOT NULL,
  value BLOB NOT NULL,
  PRIMARY KEY (engine, key)
) WITHOUT ROWID;

CREATE VIEW profiles AS
SELECT designation, alias, name AS family, standard, shape, unit, mass, d, b, b2, t, tw, tf, lip,
  A, perimeter, Ix, Iy, Ixy, kx, ky, I1, I2, theta, Wel_x, Wel_y, Wpl_x, Wpl_y
FROM profile JOIN family ON family.id = family_id;

CREATE VIEW published_properties AS
SELECT designation, unit, property, value
FROM published JOIN profile ON profile.id = profile_id JOIN family ON family.id = family_id;
