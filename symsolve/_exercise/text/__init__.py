"""The prose and the maths that teachers type, read into our own trees so that no markup of theirs reaches an engine."""
