/**
 * Resolves at SIGTERM or SIGINT, or when the `--watch` process that started this one disconnects.
 * Later signals are ignored: npm forwards the Ctrl-C that the terminal has already delivered.
 */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    for (const event of ['SIGTERM', 'SIGINT', 'disconnect']) process.on(event, () => resolve())
    if (process.send !== undefined && !process.connected) resolve()
  })
}
