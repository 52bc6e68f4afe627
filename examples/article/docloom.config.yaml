input: .
profiles: [article]
