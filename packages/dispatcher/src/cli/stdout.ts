/** Sends what `run` prints to standard error, so that an app's own output cannot corrupt a command's result. */
export async function withStdoutDiverted<T>(run: () => Promise<T>): Promise<T> {
  const { stdout, stderr } = process
  const { write } = stdout
  stdout.write = stderr.write.bind(stderr)
  try {
    return await run()
  } finally {
    stdout.write = write
  }
}
