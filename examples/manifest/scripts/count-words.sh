#!/bin/sh
# ---
# id: count-words
# title: Count the words in each product
# category: tool
# priority: P3
# status: ready
# command: sh scripts/count-words.sh
# ---
# Shows how much of each product's page is written.

wc -w products/*.md
