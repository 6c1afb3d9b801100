/** Variables are handed down from the fronts; nothing else reads `process.env`. */
export type Environment = Readonly<Record<string, string>>;
