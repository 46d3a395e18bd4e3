#!/bin/sh
# Imports a rate history as a new book, and prints its on-level factors. Needs only curl.
set -eu

post() {
  path=$1 type=$2
  curl --silent --show-error --fail-with-body "${ONLEVEL_URL:-http://127.0.0.1:4000}$path" \
    ${ONLEVEL_TOKEN:+--header "Authorization: Bearer $ONLEVEL_TOKEN"} \
    --header "Content-Type: $type" --data-binary @-
}

imported=$(post '/api/imports?name=rates.csv&bookName=From+curl' application/octet-stream <<CSV
Effective date,Rate change
2023-07-01,10%
CSV
) || { echo "$imported" >&2; exit 1; }
book=$(echo "$imported" | sed 's/.*"id":"\([^"]*\)".*/\1/')

query='query ($book: ID!) { book(id: $book) { rateHistory {
  onLevelFactors(from: \"2023\", to: \"2024\") { period factor }
} } }'

post /graphql application/json <<JSON
{ "query": "$(echo "$query" | tr -d '\n')", "variables": { "book": "$book" } }
JSON
echo
