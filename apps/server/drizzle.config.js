// `pnpm --filter @hubbub/server migration --name WHAT` writes the migration for a change to any feature's schema.ts.
export default { dialect: 'postgresql', schema: './src/*/schema.ts', out: './migrations' };
