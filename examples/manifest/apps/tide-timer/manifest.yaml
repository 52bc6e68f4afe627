id: tide-timer
title: Tide timer
description: A focus timer whose breaks grow longer as the day goes on.
category: app
priority: P2
status: ready
revenue_usd_month: 120
mrr_usd: 86.5
live_url: https://tide.example.net/
