"""POST /TEXT stores a note, and GET / counts the notes. Run by itself, it is the migration."""
from contextlib import closing
from pathlib import Path

import psycopg2


def query(statement, *arguments):
    password = Path("/run/secrets/db_password").read_text()
    with closing(psycopg2.connect(host="db", user="postgres", password=password)) as db, db, db.cursor() as cursor:
        cursor.execute(statement, arguments)
        return cursor.fetchone()[0] if cursor.description else None


def answer(method, path):
    # It does without the database, or Swarm would restart the server whenever a backup stops that.
    if path == "/health":
        return "up"
    if method == "POST":
        query("insert into notes values (%s)", path[1:])
    count = query("select count(*) from notes")
    return f"Notes: {count}"


def app(request, start):
    text = answer(request["REQUEST_METHOD"], request["PATH_INFO"])
    start("200 OK", [("Content-Type", "text/plain")])
    return [f"{text}\n".encode()]


if __name__ == "__main__":
    query("create table if not exists notes (note text)")
