// Loaded into the web server before its own code. The channel closes even when the parent is killed.
if (process.channel) {
  process.once('disconnect', () => process.exit(1));
  if (!process.connected) process.exit(1);
}
