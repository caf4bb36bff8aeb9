"""One page for each study: class `Page` in the module named after the study."""
