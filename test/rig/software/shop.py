#!/usr/bin/python3
"""A shop on PostgreSQL. POST /ITEM stores an order, GET / counts the orders, and `shop migrate` makes the table.

Every answer begins with the image's tag. Words in the tag, as in shop:2-500, choose a fault:
crash dies at the start, slow takes 4 s to boot, 500 passes /health and fails GET /, badsql has a broken migration.
"""
import os
import time
from contextlib import closing

import psycopg2

RELEASE = os.environ["RELEASE"]
FAULTS = RELEASE.split("-")[1:]


def query(statement, *arguments):
    with open("/run/secrets/password") as secret:
        password = secret.read().strip()
    connection = psycopg2.connect(host=os.environ.get("DB_HOST", "db"), user="shop", password=password, connect_timeout=10)
    with closing(connection), connection, connection.cursor() as cursor:
        cursor.execute(statement, arguments)
        return cursor.fetchone()[0] if cursor.description else None


def answer(request):
    if request["PATH_INFO"] == "/health":
        return "up"
    if request["REQUEST_METHOD"] == "POST":
        time.sleep(0.2)  # So that a release meets requests under way.
        return query("insert into orders(item) values (%s) returning id", request["PATH_INFO"][1:])
    return query("select count(*) from " + ("missing" if "500" in FAULTS else "orders"))


def app(request, start):
    body = f"{RELEASE} {answer(request)}".encode()
    start("200 OK", [("Content-Length", str(len(body)))])
    return [body]


if __name__ == "__main__":
    query("not sql" if "badsql" in FAULTS else "create table if not exists orders(id serial primary key, item text)")
elif "crash" in FAULTS:
    raise RuntimeError("this release crashes")
elif "slow" in FAULTS:
    time.sleep(4)
