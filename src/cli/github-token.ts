export function githubToken(): string | null {
  return (process.env.GITHUB_TOKEN || process.env.GH_TOKEN)?.trim() || null;
}
