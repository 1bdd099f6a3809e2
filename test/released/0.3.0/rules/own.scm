(ruby base: (_) @base)
