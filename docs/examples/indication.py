"""Prints the indicated change of a book's first scenario. With --watch, follows it as it changes."""

import argparse
import json
import os
import sys
from urllib.error import HTTPError
from urllib.request import Request, urlopen

URL = os.environ.get("ONLEVEL_URL", "http://127.0.0.1:4000")
TOKEN = os.environ.get("ONLEVEL_TOKEN")

FIELDS = "id name revision indication { indicatedChange }"
FIND = f"query ($book: String) {{ books(search: $book, limit: 1) {{ scenarios {{ {FIELDS} }} }} }}"
WATCH = f"subscription ($id: ID!) {{ scenarioRecalculated(id: $id) {{ {FIELDS} }} }}"


def post(query, variables, accept):
    headers = {"Content-Type": "application/json", "Accept": accept}
    if TOKEN:
        headers["Authorization"] = f"Bearer {TOKEN}"
    body = json.dumps({"query": query, "variables": variables}).encode()
    try:
        return urlopen(Request(f"{URL}/graphql", body, headers))
    except HTTPError as refusal:
        sys.exit(refusal.read().decode())


def data_of(reply):
    """A field that cannot be computed is null, and an error says what it lacks."""
    for error in reply.get("errors", []):
        print(error["message"], file=sys.stderr)
    return reply.get("data") or sys.exit(1)


def ask(query, **variables):
    with post(query, variables, "application/json") as response:
        return data_of(json.load(response))


def watch(query, **variables):
    """Yields each state of a subscription, read as server-sent events."""
    with post(query, variables, "text/event-stream") as events:
        for line in events:
            if line.startswith(b"data: "):
                yield data_of(json.loads(line[len("data: ") :]))


def show(scenario):
    indication = scenario["indication"]
    change = f"{indication['indicatedChange']:+.1%}" if indication else "not ready"
    print(f"{scenario['name']}, revision {scenario['revision']}: {change}", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("book", nargs="?", default="simulated", help="part of the book's name")
    parser.add_argument("--watch", action="store_true", help="print again after each change")
    options = parser.parse_args()

    books = ask(FIND, book=options.book)["books"]
    if not books or not books[0]["scenarios"]:
        sys.exit(f'No book with "{options.book}" in its name has a scenario.')
    scenario = books[0]["scenarios"][0]

    if options.watch:
        for state in watch(WATCH, id=scenario["id"]):
            show(state["scenarioRecalculated"])
    else:
        show(scenario)


if __name__ == "__main__":
    main()
