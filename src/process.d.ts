// Bundlers replace this, and drop the development warnings that it guards.
declare const process: { env: { NODE_ENV?: string } };
