// Node's own start-up.
