/** The same as in package.json; a test sees to that. */
export const VERSION = '1.2.0';
