-- Issued papers, with all that it takes to print them again after the bank has changed.

-- The text of a block or a profile, held once however many issues use it.
CREATE TABLE issue_text (
    id INTEGER PRIMARY KEY,
    text TEXT NOT NULL UNIQUE
) STRICT;

-- A sheet as it was printed. The fingerprint covers what its papers say, but not their layout.
CREATE TABLE issue (
    id INTEGER PRIMARY KEY,
    fingerprint TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    title TEXT NOT NULL,
    seed TEXT NOT NULL,
    course TEXT,
    due TEXT,
    letter INTEGER NOT NULL CHECK (letter IN (0, 1)),
    figures INTEGER NOT NULL CHECK (figures BETWEEN 0 AND 10),
    block INTEGER REFERENCES issue_text,
    version TEXT NOT NULL
) STRICT;

-- Its lines in order, with picks resolved. Space is in mm.
CREATE TABLE issue_item (
    issue INTEGER NOT NULL REFERENCES issue,
    position INTEGER NOT NULL,
    kind TEXT NOT NULL CHECK (kind IN ('problem', 'instructions', 'space', 'pagebreak')),
    text TEXT CHECK ((text IS NOT NULL) = (kind = 'instructions')),
    space REAL NOT NULL CHECK (space BETWEEN 0 AND 250),
    points REAL NOT NULL CHECK (points >= 0),
    PRIMARY KEY (issue, position)
) STRICT, WITHOUT ROWID;

-- For each problem, from 1: itself at position 0, then all it uses but built-in shapes.
-- The revision is the bank's, where it came from there.
CREATE TABLE issue_copy (
    issue INTEGER NOT NULL REFERENCES issue,
    problem INTEGER NOT NULL CHECK (problem > 0),
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    origin TEXT NOT NULL CHECK (origin IN ('file', 'bank', 'built-in', 'profile')),
    revision INTEGER,
    text INTEGER NOT NULL REFERENCES issue_text,
    PRIMARY KEY (issue, problem, position)
) STRICT, WITHOUT ROWID;

-- draws has, for each problem, the place of each value in its vary line, and then a semicolon.
-- identity is the hash that the code is cut from, and answers a digest of the paper's answers.
CREATE TABLE paper (
    id INTEGER PRIMARY KEY,
    code TEXT NOT NULL UNIQUE,
    identity TEXT NOT NULL,
    issue INTEGER NOT NULL REFERENCES issue,
    time TEXT NOT NULL,
    student TEXT,
    student_id TEXT,
    variant INTEGER CHECK (variant > 0),
    draws TEXT NOT NULL,
    answers TEXT NOT NULL
) STRICT;

CREATE INDEX paper_by_issue ON paper (issue);

CREATE VIEW papers AS
SELECT code, student, student_id, variant, name AS sheet, title, course, seed, time AS issued
FROM paper JOIN issue ON issue = issue.id;

CREATE VIEW paper_problems AS
SELECT code, problem AS number, name AS problem, origin, revision, issue_text.text
FROM paper JOIN issue_copy USING (issue) JOIN issue_text ON issue_text.id = issue_copy.text
WHERE position = 0;
