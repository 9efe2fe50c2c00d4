"""The live preview: one page on the loopback address, rebuilt when its files change."""
