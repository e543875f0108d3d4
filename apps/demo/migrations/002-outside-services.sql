-- Set for a guest, who is deleted then.
ALTER TABLE users ADD COLUMN expiresAt INTEGER;

-- A job that failed waits until then.
ALTER TABLE jobs ADD COLUMN notBefore INTEGER NOT NULL DEFAULT 0;

-- Set for subtitles that came from OpenSubtitles.
ALTER TABLE subtitles ADD COLUMN fileId INTEGER;

-- So that "find again" gives other subtitles than before.
CREATE TABLE triedSubtitles (
  mediaId TEXT NOT NULL REFERENCES media ON DELETE CASCADE,
  fileId INTEGER NOT NULL,
  PRIMARY KEY (mediaId, fileId)
) STRICT;

-- What has been asked of a service about a file, whatever the answer was.
CREATE TABLE lookups (
  mediaId TEXT NOT NULL REFERENCES media ON DELETE CASCADE,
  kind TEXT NOT NULL,
  PRIMARY KEY (mediaId, kind)
) STRICT;

CREATE TABLE films (
  mediaId TEXT PRIMARY KEY REFERENCES media ON DELETE CASCADE,
  -- What an admin said that it is. The empty string says that it is no film.
  correction TEXT,
  imdbId TEXT,
  tmdbId INTEGER,
  title TEXT,
  year INTEGER,
  overview TEXT,
  rating REAL
) STRICT;
