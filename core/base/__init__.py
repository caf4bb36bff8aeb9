"""What every subject shares: messages, validated models, tables, progress, root finding."""
