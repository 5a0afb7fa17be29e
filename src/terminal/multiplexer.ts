/** Screen's `term` setting can give its windows any name, so STY counts for more than TERM. */
export function isInGnuScreen(name: string, env: NodeJS.ProcessEnv): boolean {
  return name.startsWith('screen.') || (Boolean(env.STY) && !name.startsWith('tmux'));
}

/** Screen's `blankerprg` belongs to a session, but to none of its windows. */
export function isScreenBlanker(env: NodeJS.ProcessEnv): boolean {
  return Boolean(env.STY) && env.WINDOW === undefined;
}
