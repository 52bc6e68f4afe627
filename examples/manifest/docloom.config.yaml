input: .
profiles: [manifest]
types:
  asset:
    fields:
      category: { values: [gumroad-sku, app, tool, todo, idea, roadmap] }
