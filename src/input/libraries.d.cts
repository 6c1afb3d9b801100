export function yaml(): typeof import('yaml');
export function picomatch(): typeof import('picomatch');
