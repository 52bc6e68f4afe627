input: .
profiles: [operations]
