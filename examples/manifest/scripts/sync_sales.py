#!/usr/bin/env python3
"""
---
id: sync-sales
title: Sync sales to the ledger
category: tool
priority: P1
status: ready
command: python3 scripts/sync_sales.py
---
Adds up the shop's exported sales, for pasting into the ledger.
"""

import csv
from pathlib import Path

with Path(__file__).with_name("sales.csv").open(newline="") as sales:
    print(f"${sum(float(sale['usd']) for sale in csv.DictReader(sales)):.2f}")
