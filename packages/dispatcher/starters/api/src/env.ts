/** Reads a variable that the app cannot do without. `dispatchkit` has loaded `.env` by then. */
export function requiredEnv(name: string): string {
  const value = process.env[name]
  if (!value)
    throw new Error(`Set ${name}, in .env or the environment. "npx dispatchkit secret" makes a value.`)
  return value
}
