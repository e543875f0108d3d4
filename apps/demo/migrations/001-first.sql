-- Times are milliseconds since 1970.

CREATE TABLE settings (
  name TEXT PRIMARY KEY,
  value TEXT NOT NULL
) STRICT;

CREATE TABLE users (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL UNIQUE COLLATE NOCASE,
  passwordHash TEXT NOT NULL,
  isAdmin INTEGER NOT NULL
) STRICT;

-- Sessions and API tokens. Only a hash of the secret is kept.
CREATE TABLE credentials (
  id TEXT PRIMARY KEY,
  secretHash TEXT NOT NULL UNIQUE,
  userId TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  kind TEXT NOT NULL,
  name TEXT NOT NULL,
  createdAt INTEGER NOT NULL,
  usedAt INTEGER NOT NULL
) STRICT;

-- A folder that is taken out stays here, so that putting it back restores everybody's history.
CREATE TABLE folders (
  id TEXT PRIMARY KEY,
  kind TEXT NOT NULL,
  path TEXT NOT NULL,
  isActive INTEGER NOT NULL
) STRICT;

-- For the same reason, a file that is gone only stops being present.
CREATE TABLE media (
  id TEXT PRIMARY KEY,
  folderId TEXT NOT NULL REFERENCES folders,
  path TEXT NOT NULL,
  size INTEGER NOT NULL,
  modifiedAt INTEGER NOT NULL,
  isPresent INTEGER NOT NULL,
  isPublic INTEGER NOT NULL,
  state TEXT NOT NULL,
  kind TEXT NOT NULL,
  title TEXT NOT NULL,
  artist TEXT,
  duration REAL,
  trackNumber INTEGER,
  searchText TEXT NOT NULL,
  UNIQUE (folderId, path)
) STRICT;
CREATE INDEX mediaInOrder ON media (isPresent, searchText);
CREATE INDEX mediaByState ON media (state, isPresent);

CREATE TABLE pictures (
  mediaId TEXT NOT NULL REFERENCES media ON DELETE CASCADE,
  name TEXT NOT NULL,
  contentType TEXT NOT NULL,
  size INTEGER NOT NULL,
  PRIMARY KEY (mediaId, name)
) STRICT;

CREATE TABLE subtitles (
  id TEXT PRIMARY KEY,
  mediaId TEXT NOT NULL REFERENCES media ON DELETE CASCADE,
  language TEXT,
  label TEXT NOT NULL,
  vtt TEXT NOT NULL
) STRICT;
CREATE INDEX subtitlesByMedia ON subtitles (mediaId);

CREATE TABLE history (
  userId TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  mediaId TEXT NOT NULL REFERENCES media ON DELETE CASCADE,
  position REAL NOT NULL,
  watchedAt INTEGER NOT NULL,
  PRIMARY KEY (userId, mediaId)
) STRICT;

CREATE TABLE saved (
  userId TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  mediaId TEXT NOT NULL REFERENCES media ON DELETE CASCADE,
  savedAt INTEGER NOT NULL,
  PRIMARY KEY (userId, mediaId)
) STRICT;

CREATE TABLE shares (
  id TEXT PRIMARY KEY,
  userId TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  mediaId TEXT NOT NULL REFERENCES media ON DELETE CASCADE,
  expiresAt INTEGER NOT NULL
) STRICT;

-- A job that has succeeded is deleted.
CREATE TABLE jobs (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  kind TEXT NOT NULL,
  mediaId TEXT NOT NULL REFERENCES media ON DELETE CASCADE,
  priority INTEGER NOT NULL,
  state TEXT NOT NULL,
  attempts INTEGER NOT NULL,
  error TEXT,
  UNIQUE (mediaId, kind)
) STRICT;
CREATE INDEX jobsInOrder ON jobs (state, attempts, priority, id);
