-- Shapes, sections, problems and sheets, with every revision of their text.
-- Keys are names after Unicode case folding. Comments stay outside the statements, which SQLite
-- stores as written and parses at every start.

-- An item describes its latest revision. A removed item keeps its row and its history.
CREATE TABLE item (
    id INTEGER PRIMARY KEY,
    key TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    kind TEXT NOT NULL CHECK (kind IN ('shape', 'section', 'problem', 'sheet')),
    removed INTEGER NOT NULL CHECK (removed IN (0, 1)),
    revision INTEGER NOT NULL CHECK (revision > 0),
    difficulty INTEGER,
    topic_key TEXT,
    topic TEXT,
    title TEXT,
    tags TEXT NOT NULL,
    notes TEXT,
    source TEXT
) STRICT;

-- Rows are only ever appended.
-- A removal repeats the text that it removed. Built-in revisions have no time.
-- facets is what the search index was given beside the text: see src/store/facet.h.
CREATE TABLE revision (
    id INTEGER PRIMARY KEY,
    item INTEGER NOT NULL REFERENCES item,
    number INTEGER NOT NULL CHECK (number > 0),
    action TEXT NOT NULL CHECK (action IN ('added', 'changed', 'removed', 'restored')),
    time TEXT,
    text TEXT NOT NULL,
    facets TEXT NOT NULL,
    UNIQUE (item, number)
) STRICT;

CREATE TRIGGER revision_stays BEFORE DELETE ON revision
BEGIN SELECT raise(ABORT, 'revisions cannot be deleted'); END;

CREATE TRIGGER revision_is_final BEFORE UPDATE ON revision
BEGIN SELECT raise(ABORT, 'revisions cannot be changed'); END;

CREATE TABLE tag (
    item INTEGER NOT NULL REFERENCES item,
    key TEXT NOT NULL,
    PRIMARY KEY (item, key)
) STRICT, WITHOUT ROWID;

-- The names that an item's text uses. They may lead into the built-in catalog, so they are not
-- foreign keys. A profile is here both as written and by its designation.
CREATE TABLE reference (
    item INTEGER NOT NULL REFERENCES item,
    key TEXT NOT NULL,
    PRIMARY KEY (item, key)
) STRICT, WITHOUT ROWID;

CREATE INDEX reference_by_key ON reference (key);

-- The words of each item's latest text; the rowid is the item's id.
CREATE VIRTUAL TABLE search USING fts5 (
    text, facets, content = '', columnsize = 0, tokenize = 'porter unicode61 remove_diacritics 2'
);

-- The views are for users' own queries: see docs/reference/database.md.

CREATE VIEW bank AS
SELECT name, kind, title, difficulty, topic, tags, notes, source, revision, time AS changed, text
FROM item JOIN revision ON revision.item = item.id AND number = revision WHERE NOT removed;

CREATE VIEW bank_history AS
SELECT name, number AS revision, action, time, text FROM item JOIN revision ON item = item.id;

CREATE VIEW bank_tags AS
SELECT name, tag.key AS tag FROM item JOIN tag ON item = id WHERE NOT removed;

CREATE VIEW bank_uses AS
SELECT name, reference.key AS uses FROM item JOIN reference ON item = id WHERE NOT removed;
